namespace CadSplines.Interchange;

/// <summary>Makes each loose face a shell by itself, for a format in which every face has edges. Only its seams are joined.</summary>
internal static class LooseFaceBodies
{
    /// <summary>The two sides of a seam are within this fraction of their surface's size, or they would not count as one.</summary>
    private const double SeamFraction = 10 * SurfaceTolerance.Relative;

    /// <summary>The bodies of some faces, by index. A face that has none is skipped with the reason.</summary>
    public static List<Body> Of(CadModel model, int[] faces, TransferLog log, ProgressMeter meter)
    {
        (Shell? Shell, string? Refusal)[] shells =
            meter.Map(faces.Length, i => ShellOf((FaceEntity)model.Entities[faces[i]]), fraction: 0.2);
        List<Body> bodies = new(faces.Length);
        for (int i = 0; i < faces.Length; i++)
        {
            if (shells[i].Shell is { } shell)
            {
                bodies.Add(new SheetBody(shell, [faces[i]]));
            }
            else
            {
                log.SkippedGeometry(model.Entities[faces[i]].Origin!, ErrorText.NoGeometry(shells[i].Refusal!));
            }
        }

        return bodies;
    }

    private static (Shell? Shell, string? Refusal) ShellOf(FaceEntity entity)
    {
        try
        {
            PendingFace face = new(index: 0, entity.Face);
            IEnumerable<Trim> trims = entity.Face.Boundary.Loops.SelectMany(loop => loop.Trims);
            HashSet<NurbsCurve> seams = [.. trims.Where(trim => trim.Kind == TrimKind.Seam).Select(trim => trim.Pcurve)];
            if (seams.Count > 0)
            {
                double tolerance = (SeamFraction * entity.Surface.Net.Box.Diagonal) + entity.Surface.Net.Resolution;
                UnstatedSeams.Join([.. face.Coedges.Where(coedge => seams.Contains(coedge.Image.Pcurve))], tolerance);
            }

            return (new Shell(ShellBuilder.Tabulate([face])), null);
        }
        catch (ArgumentException refusal) when (GeometryRefusal.Is(refusal, out string? reason))
        {
            return (null, reason);
        }
    }
}
