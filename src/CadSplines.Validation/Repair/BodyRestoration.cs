using CadSplines.Validation.Rules;

namespace CadSplines.Validation.Repair;

/// <summary>Gives bodies their topology back after healing has changed or removed some of their faces.</summary>
/// <param name="model">The model before the healing.</param>
/// <param name="repairs">The state of each of its entities.</param>
/// <param name="tolerance">How far the healing may have moved a face.</param>
/// <param name="cancellation">Stops the work.</param>
internal sealed class BodyRestoration(CadModel model, EntityRepair[] repairs, double tolerance, CancellationToken cancellation)
{
    /// <summary>The healed model. Where a body would not come together again, the healing of its faces is undone.</summary>
    public CadModel Run()
    {
        Body[][] restored = AllCores.Map(model.Bodies.Count, i => Restore(model.Bodies[i]), null, cancellation);
        Replacements replacements = new(repairs.Select(repair => WithoutFlags(repair.Entity)));
        IEnumerable<Body> bodies = restored.SelectMany(parts => parts)
            .Select(body => body.With(body.Shells, body.FaceIndices.SelectMany(replacements.IndicesOf)));
        return model.WithEntities(replacements, bodies: [.. bodies]);
    }

    private static CadEntity? WithoutFlags(CadEntity? entity) => entity?.StatedFlags is null ? entity : entity with { StatedFlags = null };

    /// <summary>Whether the coedges of one face fit another, as they do after a change to the knots of its surface.</summary>
    private static bool HaveSamePcurves(TrimmedSurface one, TrimmedSurface other)
    {
        return one == other || (one.Surface.Domain == other.Surface.Domain && PointsOf(one).SequenceEqual(PointsOf(other)));

        static IEnumerable<Point3> PointsOf(TrimmedSurface face) =>
            face.Loops.SelectMany(loop => loop.Edges).SelectMany(edge => edge.Curve.Net.Points);
    }

    private TrimmedSurface HealedFace(int index) => ((FaceEntity)repairs[index].Entity!).Face;

    /// <summary>What stands for a body, with the indices that its faces had before the healing.</summary>
    private Body[] Restore(Body body)
    {
        int[] kept = [.. body.FaceIndices.Where(index => repairs[index].Entity is not null)];
        if (kept.Length == 0)
        {
            return [];
        }

        bool isWhole = kept.Length == body.FaceIndices.Count;
        if (isWhole && body.Faces.Select((face, i) => HaveSamePcurves(face.Geometry, HealedFace(kept[i]))).All(fits => fits))
        {
            return [body.With([.. PlacedShell.AllOf(body).Select(OnHealedFaces)], kept)];
        }

        Body[] sewn = SewAgain(body, kept);
        bool isAsGood = body is SolidBody
            ? sewn is [SolidBody solid] && solid.Shells.Count == body.Shells.Count
            : sewn.Sum(part => part.FreeEdgeCount) <= body.FreeEdgeCount;
        if (isAsGood)
        {
            return sewn;
        }

        foreach (int index in body.FaceIndices)
        {
            repairs[index].Undo();
        }

        return [body];
    }

    private Shell OnHealedFaces(PlacedShell placed)
    {
        Shell shell = placed.Shell;
        TrimmedSurface[] healed = [.. shell.Faces.Select(face => HealedFace(placed.EntityOf(face)))];
        return shell.Faces.All(face => face.Geometry == healed[face.Index]) ? shell : new Shell(With(shell.Tables, healed));
    }

    private Body[] SewAgain(Body body, int[] kept)
    {
        // Two faces may each have moved, on top of the gap that their edge bridged before.
        double widestBefore = 2 * body.Shells.SelectMany(shell => shell.VertexTolerances).Append(0).Max();
        SewingBound bound = ModelSewing.BoundFor(model, stated: null, least: widestBefore + (2 * tolerance));
        PendingFace[] faces = AllCores.Map(kept.Length, i => new PendingFace(i, HealedFace(kept[i])), null, cancellation);
        SewingResult sewn = Sewing.Sew(faces, groupOf: _ => 0, bound, cancellation);
        return
        [
            .. sewn.Solids.Select(solid =>
                new SolidBody(new Solid(AsStated(solid.Outer), solid.Voids.Select(AsStated)), solid.Faces.Select(EntityOf))
                {
                    Name = body.Name,
                    Origin = body.Origin,
                }),
            .. sewn.Shells.Select(shell => new SheetBody(AsStated(shell), shell.Faces.Select(EntityOf))
            {
                Name = body.Name,
                Origin = body.Origin,
                IsStatedClosed = body is SheetBody { IsStatedClosed: true },
            }),
        ];

        int EntityOf(Face face) => kept[sewn.IndexOf(face)];

        // Turning a face is a change of its own, which is made only on request, and is listed.
        Shell AsStated(Shell shell)
        {
            TrimmedSurface[] healed = [.. shell.Faces.Select(face => HealedFace(EntityOf(face)))];
            return new Shell(With(shell.Tables.Flip(face => shell.Faces[face].Geometry != healed[face]), healed));
        }
    }

    private static ShellTables With(ShellTables tables, TrimmedSurface[] faces) =>
        tables with { Faces = [.. tables.Faces.Select((row, i) => row with { Geometry = faces[i] })] };
}
