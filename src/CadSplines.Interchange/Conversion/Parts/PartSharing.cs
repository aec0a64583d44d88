namespace CadSplines.Interchange;

/// <summary>Turns a model's tree of occurrences into parts that are each written once and placed rigidly, under one root.</summary>
/// <remarks>
/// Occurrences of one definition share a part only if they are found to be the same. Any other gets a variant, with whatever scale,
/// shear or mirror its placement had in its geometry.
/// </remarks>
internal sealed class PartSharing
{
    /// <summary>The name of a root that the model does not have, unless it is one named body.</summary>
    private const string RootName = "model";

    /// <summary>A placement that is this near to rigid is meant to be, and was printed with few digits.</summary>
    private const double NearlyRigid = 1e-5;

    /// <summary>Variants that only their geometry tells apart are compared one by one. So many keep the cost linear.</summary>
    private const int MostCompared = 16;

    private readonly CadModel _model;
    private readonly double _tolerance;
    private readonly CancellationToken _cancellation;
    private readonly OccurrenceContents _contents;
    private readonly List<SharedPart> _parts = [];
    private readonly Dictionary<(PartDefinition, int Digest), List<SharedPart>> _candidates = [];
    private readonly HashSet<PartDefinition> _undistorted = [];
    private int _distorted, _variants;

    /// <param name="model">The model. Every entity has an origin.</param>
    /// <param name="bodies">Those of its bodies that are written as such.</param>
    /// <param name="tolerance">The caller's tolerance, or infinity.</param>
    /// <param name="cancellation">Stops the work.</param>
    public PartSharing(CadModel model, IReadOnlyList<Body> bodies, double tolerance, CancellationToken cancellation)
    {
        (_model, _tolerance, _cancellation) = (model, tolerance, cancellation);
        _contents = new OccurrenceContents(model, bodies);
        PartInstance[] tops = InstancesOf(model.Assembly, Transform3.Identity, Transform3.Identity);
        PartContents own = _contents.Of(occurrence: null, Transform3.Identity);

        // A root that the model has already is kept, so that the tree does not grow with each conversion.
        bool hasRoot = tops is [{ Placement.IsIdentity: true } top] && (top.Name ?? top.Part.Name) == top.Part.Name;
        if (!hasRoot || own.EntityIndices.Any())
        {
            string? name = tops.Length == 0 && own is { Bodies: [var only], Loose: [] } ? only.Name : null;
            _parts.Add(new SharedPart(name ?? RootName, own, tops));
        }
    }

    /// <summary>Each part comes after its children, and so the root is the last.</summary>
    public IReadOnlyList<SharedPart> Parts => _parts;

    /// <summary>The attributes that a part holds for an entity, so that copies must agree in them.</summary>
    public static (string Layer, Colour? Colour, string? Name, bool IsVisible) AttributesOf(CadModel model, int index)
    {
        CadEntity entity = model.Entities[index];
        return (entity.Layer, model.ColourOf(entity), entity.Name, entity.IsVisible);
    }

    /// <summary>Gives each copy the outcomes of what was written for it, and says where the tree is not the model's.</summary>
    public void Report(string format, TransferLog log)
    {
        foreach (SharedPart part in _parts)
        {
            int[] written = [.. part.Contents.EntityIndices];
            foreach ((PartContents copy, double deviation) in part.Copies)
            {
                RecordCopy(written, copy, deviation, log);
            }
        }

        log.NoteLoss($"{format} only turns and moves a part, so a scale or a mirror goes into a variant of it", _distorted, "occurrence");
        log.NoteLoss("Copies of a part that differ in geometry or attributes are written as variants of it", _variants, "variant");
        log.NoteLoss("What is sewn from the faces of several parts moves up to the assembly that holds them", _contents.Lifted, "shell");
    }

    private void RecordCopy(int[] written, PartContents copy, double deviation, TransferLog log)
    {
        int position = 0;
        EntityOrigin? previous = null;
        foreach (int index in copy.EntityIndices)
        {
            EntityOrigin origin = _model.Entities[index].Origin!.Counted;
            EntityOutcome? outcome = origin == previous ? null : log.OutcomeOf(_model.Entities[written[position]].Origin!);
            if (outcome is not null)
            {
                const string Reason = "it is written as a copy of a part that it differs from by the rounding of its placement";
                EntityOutcome rounded = new(origin, Fidelity.Approximated) { Deviation = deviation, Reason = Reason };
                log.Record((deviation > 0 ? outcome.Then(rounded) : outcome) with { Origin = origin });
            }

            previous = origin;
            position++;
        }
    }

    /// <param name="siblings">The occurrences in one parent.</param>
    /// <param name="toWorld">The rigid map from the space of the parent's written part.</param>
    /// <param name="distortion">The map into that space from the one in which the parent's definition places them.</param>
    private PartInstance[] InstancesOf(IReadOnlyList<PartOccurrence> siblings, Transform3 toWorld, Transform3 distortion)
    {
        List<PartInstance> instances = new(siblings.Count);
        foreach (PartOccurrence occurrence in siblings)
        {
            _cancellation.ThrowIfCancellationRequested();
            (Transform3 placement, Transform3 own) = RigidMaps.Factor(distortion * occurrence.Placement);
            own = RigidMaps.Distance(own, Transform3.Identity, reach: 1) <= NearlyRigid ? Transform3.Identity : own;
            PartContents contents = _contents.Of(occurrence, toWorld * placement);
            PartInstance[] children = InstancesOf(occurrence.Children, contents.ToWorld, own);
            if (contents.Bodies.Length + contents.Loose.Length + children.Length > 0)
            {
                _distorted += own.IsIdentity ? 0 : 1;
                instances.Add(new PartInstance(PartFor(occurrence.Part, contents, children, own), occurrence.Name, placement));
            }
        }

        return [.. instances];
    }

    private SharedPart PartFor(PartDefinition definition, PartContents contents, PartInstance[] children, Transform3 distortion)
    {
        (PartDefinition, int) key = (definition, DigestOf(contents, children, distortion));
        if (!_candidates.TryGetValue(key, out List<SharedPart>? candidates))
        {
            _candidates.Add(key, candidates = []);
        }

        foreach (SharedPart known in candidates.Take(MostCompared).Where(known => AreSame(known.Children, children)))
        {
            if (new CopyComparison(_model, known.Contents, contents).Deviation(_tolerance) is { } apart)
            {
                known.Copies.Add((contents, apart));
                return known;
            }
        }

        SharedPart part = new(definition.Name, contents, children);
        _variants += distortion.IsIdentity && !_undistorted.Add(definition) ? 1 : 0;
        candidates.Add(part);
        _parts.Add(part);
        return part;
    }

    /// <summary>The placements under a distortion carry its round-off.</summary>
    private static bool AreSame(PartInstance[] first, PartInstance[] second) =>
        first.Length == second.Length && first.Zip(second, AreSame).All(isSame => isSame);

    private static bool AreSame(PartInstance first, PartInstance second)
    {
        double reach = first.Placement.Apply(Point3.Origin).DistanceTo(Point3.Origin) + 1;
        bool isInSamePlace = RigidMaps.Distance(first.Placement, second.Placement, reach) <= CopyComparison.RelativeRoundOff * reach;
        return first.Part == second.Part && first.Name == second.Name && isInSamePlace;
    }

    /// <summary>A number that occurrences share if they may be the same.</summary>
    private int DigestOf(PartContents contents, PartInstance[] children, Transform3 distortion)
    {
        // Single precision drops the round-off, and the offset keeps a 0 from showing its own.
        (Vec3 x, Vec3 y, Vec3 z) = (distortion.Apply(Vec3.UnitX), distortion.Apply(Vec3.UnitY), distortion.Apply(Vec3.UnitZ));
        (float, float, float) scales = ((float)x.X, (float)y.Y, (float)z.Z);
        (float, float, float) shears = ((float)(y.X + Math.PI), (float)(z.X + Math.PI), (float)(z.Y + Math.PI));
        int digest = (scales, shears).GetHashCode();
        digest = contents.EntityIndices.Aggregate(digest, (sum, index) => (sum, AttributesOf(_model, index)).GetHashCode());
        return children.Aggregate(digest, (sum, child) => (sum, child.Part, child.Name).GetHashCode());
    }
}
