namespace CadSplines.Interchange;

/// <summary>Says what becomes of the faces of bodies that are written with their topology.</summary>
internal sealed class BrepReport(CadModel model, TransferLog log, bool needsProjection)
{
    /// <summary>Whether a body can be written. If not, its faces are skipped with the reason.</summary>
    /// <param name="body">The body.</param>
    /// <param name="edgesOf">Gives what is written for the edges of a shell; null for one that has no curve.</param>
    public bool Admits(Body body, Func<Shell, BrepEdge?[]> edgesOf)
    {
        if (ObjectionTo(body, edgesOf) is not { } reason)
        {
            return true;
        }

        foreach (int index in body.FaceIndices)
        {
            log.SkippedGeometry(model.Entities[index].Origin!, reason);
        }

        return false;
    }

    public void Record(BrepBody body)
    {
        foreach (BrepFace face in body.Faces)
        {
            Record(face);
        }

        HashSet<TrimmedSurface> written = [.. body.Faces.Select(face => face.Entity.Face)];
        foreach ((Face face, int index) in body.Source.Faces.Zip(body.Source.FaceIndices, (face, index) => (face, index)))
        {
            // A placed copy has the loops of its original, whose boundary is known already.
            if (face.Geometry.IsTangled)
            {
                log.NoteIfTangled(model.Entities[index]);
            }

            if (!written.Contains(face.Geometry))
            {
                log.SkippedGeometry(model.Entities[index].Origin!, "it shrinks to one vertex of its shell");
            }
        }

        WarnOfFaults(body.Source);
    }

    private string? ObjectionTo(Body body, Func<Shell, BrepEdge?[]> edgesOf)
    {
        if (body.Shells.Any(shell => shell.Edges.Count == 0))
        {
            return "it shrinks to one vertex, and has no edge to be written";
        }

        if (body.Shells.Any(shell => Array.Exists(edgesOf(shell), edge => edge is null)))
        {
            return "an edge of its body has no curve that can be written";
        }

        if (needsProjection && !body.Faces.All(face => FaceProjection.IsPossibleOn(face.Geometry.Surface)))
        {
            return "the weights of a surface of its body differ so much that edges in space cannot bound it";
        }

        bool isSliver = body is SheetBody { Shell: var sheet } && IsSliver(sheet, edgesOf(sheet)!);
        return isSliver ? "it is a sliver whose sides are one edge" : null;
    }

    /// <summary>Whether a shell is closed although it is no wider than the gaps along its edges.</summary>
    private static bool IsSliver(Shell shell, BrepEdge[] edges)
    {
        if (!shell.IsClosed)
        {
            return false;
        }

        double strips = shell.Edges.Sum(edge => edge.Coedges.Count * edges[edge.Index].StripArea);
        return shell.Faces.Sum(face => face.Geometry.Area()) <= strips;
    }

    private void Record(BrepFace face)
    {
        EntityOrigin origin = face.Entity.Origin!;
        double roundOff = face.Entity.Surface.Net.DefaultTolerance;
        log.Exact(origin);
        if (face.SurfaceDeviation > roundOff)
        {
            log.Approximated(origin, face.Deviation, "a spline surface is written as the analytic surface that it follows");
        }

        if (face.BoundaryDeviation > roundOff)
        {
            log.Approximated(origin, face.Deviation, "one curve in space stands for the boundaries that meet in each edge");
        }
    }

    private void WarnOfFaults(Body body)
    {
        EntityOrigin origin = body.Origin ?? model.Entities[body.FaceIndices[0]].Origin!;
        int nonManifold = body.Shells.Sum(shell => shell.Edges.Count(edge => edge.Coedges.Count > 2));
        if (nonManifold > 0)
        {
            string message = Invariant($"More than two faces meet in {nonManifold} of the body's edges; many programs will refuse it.");
            log.Note(Severity.Warning, DiagnosticCodes.Compatibility, message, origin);
        }
        else if (!body.Shells.All(shell => shell.IsOriented))
        {
            const string Message = "Faces of the body are turned against their neighbours; many programs will refuse it.";
            log.Note(Severity.Warning, DiagnosticCodes.Compatibility, Message, origin);
        }
    }
}
