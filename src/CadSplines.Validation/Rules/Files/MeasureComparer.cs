namespace CadSplines.Validation.Rules;

/// <summary>Measures the entities of which a file states properties. Each part is integrated once, whatever holds it.</summary>
internal sealed class MeasureComparer
{
    private readonly CadModel _model;

    /// <summary>The summary of each body, at the index of one of its faces.</summary>
    private readonly BodySummary?[] _bodies;

    /// <summary>The area of each face that is in no body; 0 for any other entity.</summary>
    private readonly double[] _looseAreas;

    public MeasureComparer(CadModel model, CancellationToken cancellation)
    {
        _model = model;
        _bodies = new BodySummary?[model.Entities.Count];
        _looseAreas = new double[model.Entities.Count];
        foreach (BodySummary body in ModelSummary.Of(model, cancellation: cancellation).Bodies)
        {
            _bodies[body.Body.FaceIndices[0]] = body;
        }

        int[] loose = ModelSewing.LooseFaces(model);
        AllCores.Each(loose.Length, i => _looseAreas[loose[i]] = ((FaceEntity)model.Entities[loose[i]]).Face.Area(), null, cancellation);
    }

    /// <summary>One difference for each stated value that the geometry has a counterpart of.</summary>
    public IEnumerable<MeasureDifference> Compare(StatedMeasures stated)
    {
        CadEntity[] entities = [.. Enumerable.Range(stated.First, stated.Count).Select(index => _model.Entities[index])];

        // The sender measured the exact shape, and a tessellation does not say how far it is from that.
        if (Array.Exists(entities, entity => entity is MeshEntity))
        {
            yield break;
        }

        BodySummary[] bodies = [.. new ArraySegment<BodySummary?>(_bodies, stated.First, stated.Count).OfType<BodySummary>()];
        BodySummary[] solids = Array.FindAll(bodies, body => body.Volume?.Value > 0);
        Estimate volume = solids.Aggregate(default(Estimate), (sum, solid) => sum.Plus(solid.Volume!.Value));
        string of = stated.Name is null ? "" : $" of '{stated.Name}'";
        bool shouldBeSolid = bodies.Length == 0
            || Array.Exists(bodies, body => body.Body is SolidBody or SheetBody { IsStatedClosed: true });
        if (stated.Volume is { } statedVolume && shouldBeSolid)
        {
            yield return Difference(MeasureDifference.Volume, of, statedVolume, volume);
        }

        if (stated.Area is { } statedArea)
        {
            double ofAllFaces = bodies.Sum(body => body.Area) + new ArraySegment<double>(_looseAreas, stated.First, stated.Count).Sum();
            yield return Difference(MeasureDifference.Area, of, statedArea, new(NearestArea(statedArea, ofAllFaces, solids), 0));
        }

        if (stated.Centroid is { } statedCentroid && ModelSummary.CentroidOf(solids, volume.Value) is { } centroid)
        {
            double size = entities.OfType<FaceEntity>().Aggregate(Box3.Empty, (box, face) => box.Union(face.RoughBounds)).Diagonal;
            double distance = centroid.DistanceTo(statedCentroid);
            string message = $"The file states the centroid{of} as {Rounded(statedCentroid)}, but that of the geometry is "
                + Invariant($"{Rounded(centroid)}, {distance:G4} away.");
            yield return new(MeasureDifference.Centroid, distance / size, (distance / size) - (volume.Error / volume.Value), message);
        }

        static string Rounded(Point3 point) => Invariant($"({point.X:G6}, {point.Y:G6}, {point.Z:G6})");
    }

    private static MeasureDifference Difference(string measure, string of, double stated, Estimate measured)
    {
        double relative = Math.Abs((measured.Value - stated) / stated);
        string found = measured.Value == 0
            ? "the geometry has none"
            : Invariant($"that of the geometry is {measured.Value:G7}, {100 * relative:G3}% {(measured.Value > stated ? "more" : "less")}");
        string message = Invariant($"The file states the {measure}{of} as {stated:G7}, but {found}.");
        return new(measure, relative, relative - Math.Abs(measured.Error / stated), message);
    }

    /// <summary>Senders differ on whether the sheets beside a solid count, and the walls of its voids.</summary>
    private static double NearestArea(double stated, double ofAllFaces, BodySummary[] solids)
    {
        if (solids.Length == 0)
        {
            return ofAllFaces;
        }

        double ofSolids = solids.Sum(solid => solid.Area);
        IEnumerable<Shell> voids = solids.SelectMany(solid => solid.Body.Shells.Skip(1));
        double ofVoids = voids.SelectMany(shell => shell.Faces).Sum(face => face.Geometry.Area());
        double[] areas = [ofAllFaces, ofSolids, ofSolids - ofVoids];
        return areas.OrderBy(area => Math.Abs(area - stated)).First();
    }
}
