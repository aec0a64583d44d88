namespace CadSplines.Interchange.Dxf;

/// <summary>Puts parsed entities into the model, with blocks expanded and attributes inherited, and books every copy.</summary>
internal sealed class Placer(ReadContext context, LayerTable layers)
{
    private double _placed, _total;

    /// <summary>Places the entities of a resolved block where they stand. The total is that of all blocks to be placed.</summary>
    public void Place(Block block, double total)
    {
        _total = total;
        Setting world = new(Transform3.Identity, null, null, Palette.At(Palette.Foreground), false, null);
        foreach (SourceEntity entity in block.Entities)
        {
            Place(entity, world);
        }
    }

    // Unequal scales make an ellipse of a circle. Any two perpendicular directions in its plane tell.
    private static CadEntity Mapped(CadEntity shape, in Transform3 transform)
    {
        const double Noise = 1e-12;
        CadEntity mapped = shape.Transform(transform);
        if (shape is not CurveEntity { Form: CurveForm.Arc or CurveForm.Circle, Curve.ControlPoints: [var start, var corner, var end, ..] }
            || !(end - start).TryNormalize(out Vec3 along)
            || !along.Cross(corner - start).Cross(along).TryNormalize(out Vec3 across))
        {
            return mapped;
        }

        Vec3 x = transform.Apply(along), y = transform.Apply(across);
        bool round = Math.Abs(x.LengthSquared - y.LengthSquared) + Math.Abs(x.Dot(y)) <= Noise * x.LengthSquared;
        return round ? mapped : (CurveEntity)mapped with { Form = CurveForm.Ellipse };
    }

    private void Place(SourceEntity entity, Setting setting)
    {
        context.Meter.Reach(_placed++, _total);
        EntityOrigin origin = setting.Insert is null ? entity.Origin : entity.Origin.PlacedBy(setting.Insert);
        entity.Book(context.Log, origin);
        if (entity.IsSkipped)
        {
            return;
        }

        Attributes own = entity.Attributes;
        Layer layer = own.Layer is null or "" or Layer.DefaultName && setting.Layer is not null ? setting.Layer : layers.Find(own.Layer);
        Colour? colour = own.ColourWithin(setting.Colour);

        // What lies on the frozen layer itself is hidden by that layer, and comes back when it is thawed.
        bool hidden = own.IsHidden || setting.IsHidden || (setting.Frozen is not null && setting.Frozen != layer.Name);
        if (entity.Reference is { } reference)
        {
            Colour byBlock = colour ?? layer.Colour ?? Palette.At(Palette.Foreground);
            Setting within = new(setting.Transform, origin, layer, byBlock, hidden, layers.IsFrozen(layer) ? layer.Name : null);
            foreach (Transform3 copy in reference.Copies())
            {
                Setting placed = within with { Transform = setting.Transform * copy };
                reference.Block!.Entities.ForEach(inner => Place(inner, placed));
            }

            return;
        }

        try
        {
            // All are mapped before any is added, so that a failure leaves no part of the entity behind.
            foreach (CadEntity shape in setting.Insert is null ? entity.Shapes : entity.Shapes.ConvertAll(setting.Map))
            {
                context.Add(shape with { Origin = origin, Layer = layer.Name, Colour = colour, IsVisible = !hidden, Name = entity.Name });
            }
        }
        catch (ArgumentException refusal) when (GeometryRefusal.Is(refusal))
        {
            context.Log.Broken(origin, DiagnosticCodes.NotFinite, "Its INSERT takes it beyond 1e100.");
        }
    }

    /// <summary>What the INSERTs round an entity hand down to it. Frozen is the name of their layer, if that is frozen.</summary>
    private sealed record Setting(Transform3 Transform, EntityOrigin? Insert, Layer? Layer, Colour Colour, bool IsHidden, string? Frozen)
    {
        public CadEntity Map(CadEntity shape) => Mapped(shape, Transform);
    }
}
