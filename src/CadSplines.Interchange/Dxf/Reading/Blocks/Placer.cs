namespace CadSplines.Interchange.Dxf;

/// <summary>Puts parsed entities into the model, with blocks expanded and attributes inherited, and records every copy.</summary>
internal sealed class Placer(ReadContext context, LayerTable layers, LineTypeTable lineTypes, DroppedCounts losses)
{
    // A circle stays one if the map distorts it by no more than the round-off of nested rotations.
    private const double RelativeRoundOff = 1e-12;

    private readonly AssemblyBuilder _tree = new(context);
    private double _placed, _total;

    // Neighbours mostly have the same style, and share one record of it.
    private LineStyle _lastStyle = LineStyle.ByLayer;

    /// <summary>Places the entities of a resolved block where they stand. The total is that of all blocks to be placed.</summary>
    public void Place(Block block, double total)
    {
        _total = total;
        Placement world = new(Transform3.Identity);
        foreach (SourceEntity entity in block.Entities)
        {
            Place(entity, world);
        }
    }

    // Unequal scales make an ellipse of a circle. Mapping any two perpendicular directions in its plane shows whether they do.
    private static CadEntity Mapped(CadEntity piece, in Transform3 transform)
    {
        CadEntity mapped = piece.Transform(transform);
        if (piece is not CurveEntity { Form: CurveForm.Arc or CurveForm.Circle, Curve.ControlPoints: [var start, var corner, var end, ..] }
            || !(end - start).TryNormalize(out Vec3 along)
            || !along.Cross(corner - start).Cross(along).TryNormalize(out Vec3 across))
        {
            return mapped;
        }

        Vec3 x = transform.Apply(along), y = transform.Apply(across);
        bool round = Math.Abs(x.LengthSquared - y.LengthSquared) + Math.Abs(x.Dot(y)) <= RelativeRoundOff * x.LengthSquared;
        return round ? mapped : (CurveEntity)mapped with { Form = CurveForm.Ellipse };
    }

    private void Place(SourceEntity entity, Placement placement)
    {
        context.Meter.Reach(_placed++, _total);
        EntityOrigin origin = placement.Insert is null ? entity.Origin : entity.Origin.PlacedBy(placement.Insert);
        entity.RecordOutcome(context.Log, origin);
        if (entity.IsSkipped)
        {
            return;
        }

        Attributes own = entity.Attributes;
        bool isOnLayerZero = own.Layer is null or "" or Layer.DefaultName;
        Layer layer = isOnLayerZero && placement.Layer is not null ? placement.Layer : layers.Find(own.Layer);
        Colour? colour = own.ColourWithin(placement.Colour);
        string? lineType = own.LineTypeWithin(placement.LineType) is string name ? lineTypes.Find(name).Name : null;
        string drawnLineType = lineType ?? layer.LineType ?? LineType.ContinuousName;
        (double? weight, bool hasDefaultWeight) = own.LineWeightWithin(placement.LineWeight);
        CountLosses(entity.Dropped, drawnLineType);

        // What lies on the frozen layer itself is hidden by that layer, and comes back when it is thawed.
        bool hidden = own.IsHidden || placement.IsHidden || (placement.Frozen is not null && placement.Frozen != layer.Name);
        if (entity.Reference is { } reference)
        {
            Placement within = new(placement.Transform)
            {
                Insert = origin,
                Layer = layer,
                Colour = colour ?? layer.Colour ?? Palette.At(Palette.Foreground),
                LineType = drawnLineType,
                LineWeight = hasDefaultWeight ? null : weight ?? layer.LineWeight,
                IsHidden = hidden,
                Frozen = layers.IsFrozen(layer) ? layer.Name : null,
            };
            foreach (Transform3 copy in reference.Copies())
            {
                Placement placed = within with { Transform = placement.Transform * copy };
                _tree.Open();
                reference.Block!.Entities.ForEach(inner => Place(inner, placed));
                _tree.Close(_tree.PartOf(reference.Block, reference.Block.Name), name: null, copy);
            }

            return;
        }

        // All pieces are mapped before any is added, so that a failure leaves no part of the entity behind.
        List<CadEntity> pieces;
        try
        {
            pieces = placement.Insert is null ? entity.Geometry : entity.Geometry.ConvertAll(placement.Map);
        }
        catch (ArgumentException refusal) when (GeometryRefusal.Is(refusal))
        {
            // Mapping valid geometry can break nothing but the range of its coordinates.
            context.Log.Broken(origin, DiagnosticCodes.NotFinite, "Its INSERT takes it beyond 1e100.");
            return;
        }

        _lastStyle = _lastStyle.With(lineType, own.LineTypeScale, weight, hasDefaultWeight);
        foreach (CadEntity piece in pieces)
        {
            context.Add(piece with
            {
                Origin = origin,
                Layer = layer.Name,
                Colour = colour,
                LineStyle = _lastStyle,
                IsVisible = !hidden,
                Name = entity.Name,
            });
        }
    }

    private void CountLosses(Dropped dropped, string lineType)
    {
        bool restartsDashes = (dropped & Dropped.PatternRestart) != 0 && lineTypes.Find(lineType).HasGaps;
        losses.Add(restartsDashes ? dropped : dropped & ~Dropped.PatternRestart);
    }

    /// <summary>What the INSERTs round an entity hand down to it. The defaults are what BYBLOCK means outside any block.</summary>
    private sealed record Placement(Transform3 Transform)
    {
        public EntityOrigin? Insert { get; init; }

        public Layer? Layer { get; init; }

        public Colour Colour { get; init; } = Palette.At(Palette.Foreground);

        public string LineType { get; init; } = Interchange.LineType.ContinuousName;

        /// <summary>Null for the default.</summary>
        public double? LineWeight { get; init; }

        public bool IsHidden { get; init; }

        /// <summary>The name of the layer, if that is frozen.</summary>
        public string? Frozen { get; init; }

        public CadEntity Map(CadEntity piece) => Mapped(piece, Transform);
    }
}
