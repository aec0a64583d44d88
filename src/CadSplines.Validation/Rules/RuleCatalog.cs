namespace CadSplines.Validation.Rules;

/// <summary>All rules. Their order here is the order of an entity's findings.</summary>
internal static class RuleCatalog
{
    public static IReadOnlyList<Rule> All { get; } =
    [
        // The file
        new UncheckedRule(),
        new NoGeometryRule(),
        new OutlierRule(),
        new StatedPropertiesRule(),

        // Curves, and surfaces along their knots
        new FlagMismatchRule(),
        new GapRule(),
        new KinkRule(),
        new CurvatureBreakRule(),
        new CloseKnotsRule(),
        new HighDegreeRule(),
        new TinyRule(),
        new CuspRule(),
        new SelfIntersectionRule(),

        // What some hosts refuse
        new KnotMultiplicityRule(),
        new UnclampedRule(),
        new ShortCurveRule(),
        new ClosedSplineRule(),

        // Between entities
        new DuplicateRule(),
        new NearMissRule(),

        // Surfaces, trims and neighbouring faces
        new OpenLoopRule(),
        new CrossingLoopsRule(),
        new LoopOffSurfaceRule(),
        new EdgeMismatchRule(),
        new FoldedSurfaceRule(),
        new NarrowFaceRule(),
        new DegenerateEdgeRule(),
        new DegenerateCornerRule(),
        new FaceGapRule(),

        // Shells and solids
        new FreeEdgeRule(),
        new NonManifoldEdgeRule(new DuplicateRule()),
        new FlippedFaceRule(),
        new InsideOutRule(),
        new StrayVoidRule(),
        new VertexOffFaceRule(),
    ];
}
