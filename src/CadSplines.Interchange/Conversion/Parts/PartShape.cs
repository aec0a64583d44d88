namespace CadSplines.Interchange;

/// <summary>The geometry of a part as a format with topology takes it. A loose face is a sheet body of its own.</summary>
/// <param name="Part">The part.</param>
/// <param name="Bodies">Its bodies that can be written: in world coordinates, or in the part's where the file stated them so.</param>
/// <param name="Wireframe">Its curves and points, in world coordinates.</param>
internal sealed record PartShape(SharedPart Part, (BrepBody Brep, bool IsInWorld)[] Bodies, CadEntity[] Wireframe)
{
    public IEnumerable<BrepBody> Breps => Bodies.Select(body => body.Brep);

    /// <summary>All parts are converted together, so that the cores are busy however the faces are spread over them.</summary>
    public static PartShape[] Of(
        IReadOnlyList<SharedPart> parts, BrepConversion conversion, CadModel model, TransferLog log, ProgressMeter meter)
    {
        int[] faces = [.. parts.SelectMany(part => part.Contents.Loose).Where(index => model.Entities[index] is FaceEntity)];
        Body?[] unplaced = [.. parts.SelectMany(part => part.Contents.Bodies, (part, body) => Unplaced(body, part.Contents))];
        Body[] joined = [.. parts.SelectMany(part => part.Contents.Bodies).Select((body, i) => unplaced[i] ?? body)];
        List<BrepBody> converted = conversion.Apply([.. joined, .. LooseFaceBodies.Of(model, faces, log, meter)], log, meter);

        // A body is known by its first face, which no other has.
        Dictionary<int, BrepBody> byFace = converted.ToDictionary(body => body.Source.FaceIndices[0]);
        HashSet<int> inPartSpace = [.. unplaced.OfType<Body>().Select(body => body.FaceIndices[0])];
        return [.. parts.Select(ShapeOf)];

        PartShape ShapeOf(SharedPart part)
        {
            IEnumerable<int> firstFaces = part.Contents.Bodies.Select(body => body.FaceIndices[0]).Concat(part.Contents.Loose);
            return new PartShape(
                part,
                [.. firstFaces.Where(byFace.ContainsKey).Select(face => (byFace[face], !inPartSpace.Contains(face)))],
                [.. part.Contents.Loose.Select(index => model.Entities[index]).Where(entity => entity is CurveEntity or PointEntity)]);
        }
    }

    /// <summary>The largest coordinate that a point of a shell can have.</summary>
    public static double ReachOf(Shell shell) => shell.Geometries.Max(face => face.Surface.Net.Box.LargestCoordinate);

    /// <summary>The body with the file's own numbers, if those are in the part's space; otherwise null.</summary>
    private static Body? Unplaced(Body body, PartContents contents)
    {
        return body.Shells.All(IsPlacedWithPart)
            ? body.With([.. body.Shells.Select(shell => shell.Original!.Unplaced)], body.FaceIndices)
            : null;

        bool IsPlacedWithPart(Shell shell)
        {
            if (shell.Original is not { } original)
            {
                return false;
            }

            double reach = ReachOf(original.Unplaced), offset = contents.ToWorld.Apply(Point3.Origin).DistanceTo(Point3.Origin);
            return RigidMaps.Distance(original.Map, contents.ToWorld, reach) <= CopyComparison.RelativeRoundOff * (reach + offset);
        }
    }
}
