namespace CadSplines.Interchange;

/// <summary>Sews faces of a model, and puts the result beside its entities.</summary>
internal static class ModelSewing
{
    /// <summary>The default bound is no more than this many millimetres, unless the model is so large that its gaps may be.</summary>
    private const double CapInMillimetres = 1;

    /// <summary>The fraction of a model's size that the cap in millimetres leaves, as for a ship's hull.</summary>
    private const double LeastRelativeCap = 2e-4;

    /// <summary>A stated resolution above this fraction of the model's size is a default of its writer, and says nothing.</summary>
    private const double MostRelativeResolution = 1e-2;

    /// <summary>The caller's bound, or else the default: capped in size and in millimetres, and at least the file's resolution.</summary>
    /// <param name="model">The model.</param>
    /// <param name="stated">The caller's bound, if any.</param>
    /// <param name="least">A further distance that the default must reach.</param>
    public static SewingBound BoundFor(CadModel model, double? stated, double least = 0)
    {
        double inMillimetres = Math.Max(CapInMillimetres / model.Unit.Millimetres(), LeastRelativeCap * model.Size);
        double resolution = model.Resolution <= MostRelativeResolution * model.Size ? model.Resolution : 0;
        return new SewingBound(stated, Math.Min(SewingTolerances.RelativeBound * model.Size, inMillimetres), Math.Max(resolution, least));
    }

    /// <summary>The indices of the faces that are in no body.</summary>
    public static int[] LooseFaces(CadModel model)
    {
        HashSet<int> inBodies = [.. model.Bodies.SelectMany(body => body.FaceIndices)];
        return [.. Enumerable.Range(0, model.Entities.Count).Where(i => model.Entities[i] is FaceEntity && !inBodies.Contains(i))];
    }

    /// <summary>Sews the loose faces and the free edges of shells. Solids, and shells that gain nothing, stay as they are.</summary>
    public static CadModel Sew(CadModel model, SewingBound bound, CancellationToken cancellation) =>
        Sew(model, LooseFaces(model), [.. model.Shells.Where(MayBoundASolid)], bound, cancellation);

    /// <summary>Sews as for a format that keeps parts and named shells: those are joined to others only where that gives a solid.</summary>
    /// <param name="model">The model.</param>
    /// <param name="bound">The widest gap.</param>
    /// <param name="wantsSolids">If false, open shells stay as stated unless they meet within the resolution.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static CadModel SewKeepingStructure(CadModel model, SewingBound bound, bool wantsSolids, CancellationToken cancellation)
    {
        CadModel sewn = Sew(model, bound, cancellation);
        double negligible = Math.Max(bound.Least, SurfaceTolerance.Relative * model.Size);
        if (!wantsSolids && sewn.Sewing!.WidestGap > negligible && model.Shells.Any(IsMeantOpen))
        {
            SheetBody[] closed = [.. model.Shells.Where(sheet => MayBoundASolid(sheet) && !IsMeantOpen(sheet))];
            sewn = Sew(model, LooseFaces(model), closed, bound, cancellation);
        }

        int[] occurrenceOf = AssemblyTree.OccurrenceOfEachEntity(model);
        HashSet<int> inStatedShells = [.. model.Shells.SelectMany(sheet => sheet.FaceIndices)];
        if (!sewn.Shells.Except(model.Shells).Any(MergesStructure))
        {
            return sewn;
        }

        HashSet<int> inSolids = [.. sewn.Solids.SelectMany(solid => solid.FaceIndices)];
        int[] rest = Array.FindAll(LooseFaces(model), face => !inSolids.Contains(face));
        CadModel apart = Sew(model, rest, sheets: [], bound, cancellation, joinsParts: false);
        Body[] bodies = [.. sewn.Solids, .. apart.Bodies.Where(body => !body.FaceIndices.Any(inSolids.Contains))];
        SewingSummary all = sewn.Sewing!;
        int faces = rest.Length + inSolids.Count - model.Solids.Sum(solid => solid.FaceIndices.Count);
        return WithBodies(model, bodies, new SewingSummary(faces, FlippedIn(bodies, model), all.Tolerance, all.WidestGap));

        bool MergesStructure(SheetBody sheet) =>
            sheet.FaceIndices.Any(face => inStatedShells.Contains(face) || occurrenceOf[face] != occurrenceOf[sheet.FaceIndices[0]]);
    }

    /// <summary>Sews some of the loose faces, by index, and some of the shells.</summary>
    public static CadModel Sew(
        CadModel model, int[] loose, SheetBody[] sheets, SewingBound bound, CancellationToken cancellation, bool joinsParts = true)
    {
        int[] entityOf = [.. loose, .. sheets.SelectMany(sheet => sheet.FaceIndices)];
        List<PendingFace> faces = [.. AllCores.Map(loose.Length, i => new PendingFace(i, GeometryOf(model, loose[i])), null, cancellation)];
        Array.ForEach(sheets, sheet => faces.AddRange(PendingFace.Of(sheet.Shell, faces.Count)));
        int[] occurrenceOf = AssemblyTree.OccurrenceOfEachEntity(model);
        SewingResult sewn = Sewing.Sew([.. faces], groupOf: face => occurrenceOf[entityOf[face]], bound, cancellation, joinsParts);

        Body[] bodies = [.. model.Bodies.Except(sheets), .. new SewnSheets(sheets, sewn, entityOf).Bodies()];
        double widestGap = Math.Max(sewn.WidestGap, model.Sewing?.WidestGap ?? 0);
        return WithBodies(model, bodies, new SewingSummary(faces.Count, FlippedIn(bodies, model), sewn.Tolerance, widestGap));
    }

    /// <summary>The model with the faces of its bodies turned to agree and outwards, and the bodies that needed it.</summary>
    /// <remarks>Sewing leaves nothing to turn, so only the bodies that a file states are looked at.</remarks>
    public static (CadModel Model, Body[] Turned) Orient(CadModel model, CancellationToken cancellation)
    {
        Body[] stated = [.. model.Bodies.Where(body => !body.IsKnownOutwards)];
        Queue<OrientedFaces> outwards = new(ShellOrientation.OfEachPart([.. stated.SelectMany(body => body.Shells)], cancellation));
        Dictionary<Body, Body> turned = [];
        foreach (Body body in stated)
        {
            Shell[] shells = [.. body.Shells.Select((shell, i) => ShellOrientation.Apply(shell, Next(isVoid: i > 0)))];
            if (!shells.SequenceEqual(body.Shells))
            {
                turned.Add(body, body.With(shells, body.FaceIndices));
            }
        }

        Body[] bodies = [.. model.Bodies.Select(body => turned.TryGetValue(body, out Body? other) ? other : body)];
        return (turned.Count == 0 ? model : WithBodies(model, bodies, model.Sewing), [.. stated.Where(turned.ContainsKey)]);

        OrientedFaces Next(bool isVoid) => isVoid ? outwards.Dequeue().Flip() : outwards.Dequeue();
    }

    /// <summary>An open shell may yet be closed, and a closed one that a file states by itself has not been tried as a solid.</summary>
    private static bool MayBoundASolid(SheetBody sheet) => !sheet.Shell.IsClosed || !sheet.IsKnownOutwards;

    private static bool IsMeantOpen(SheetBody sheet) => !sheet.IsStatedClosed && !sheet.Shell.IsClosed;

    /// <summary>The model with other bodies, and with each entity holding the face as its body has it.</summary>
    private static CadModel WithBodies(CadModel model, Body[] bodies, SewingSummary? sewing)
    {
        CadEntity[] entities = [.. model.Entities];
        foreach (Body body in bodies)
        {
            foreach ((int index, TrimmedSurface face) in body.FaceIndices.Zip(body.Geometries, (index, face) => (index, face)))
            {
                FaceEntity entity = (FaceEntity)entities[index];
                entities[index] = entity.Face == face ? entity : entity with { Face = face };
            }
        }

        return model.WithEntities(new Replacements(entities), bodies: bodies, sewing: sewing);
    }

    private static int FlippedIn(Body[] bodies, CadModel model) =>
        bodies.Sum(body => body.Geometries.Where((face, i) => face != GeometryOf(model, body.FaceIndices[i])).Count());

    private static TrimmedSurface GeometryOf(CadModel model, int index) => ((FaceEntity)model.Entities[index]).Face;
}
