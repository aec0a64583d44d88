namespace CadSplines.Interchange.Iges;

/// <summary>Which parameters of each entity type point to its parts. Members of a group are not parts: they stand alone.</summary>
/// <remarks>The numbers are those that the standard gives the parameters of each type.</remarks>
internal static class PartPointers
{
    /// <summary>The indices of the pointers in a record; null for a type that has no parts.</summary>
    public static Func<IgesRecord, IEnumerable<int>>? For(DirectoryEntry entry) => entry.Type switch
    {
        EntityType.Composite or EntityType.SolidAssembly => record => List(record, 1),
        EntityType.Plane => _ => [5],
        EntityType.Point => _ => [4],
        EntityType.RuledSurface or EntityType.SurfaceOfRevolution => _ => [1, 2],
        EntityType.ExtrudedSurface or EntityType.SolidOfRevolution or EntityType.SolidOfExtrusion => _ => [1],
        EntityType.RectangularArray or EntityType.CircularArray => _ => [1],
        EntityType.SubfigureInstance or EntityType.NetworkSubfigureInstance or EntityType.SolidInstance => _ => [1],
        EntityType.Flash => _ => [6],
        EntityType.OffsetCurve => _ => [1, 3],
        EntityType.OffsetSurface => _ => [5],
        EntityType.Boundary => Boundary,
        EntityType.CurveOnSurface => _ => [2, 3, 4],
        EntityType.BoundedSurface => record => [2, .. List(record, 3)],
        EntityType.TrimmedSurface => record => [1, 4, .. Run(record, 5, record.Integer(3))],
        EntityType.Solid => record => [1, .. List(record, 3, stride: 2)],
        EntityType.PlaneSurface => _ => entry.Form == EntityForm.Parameterised ? [1, 2, 3] : [1, 2],
        EntityType.CylindricalSurface or EntityType.ConicalSurface or EntityType.ToroidalSurface => _ => [1, 2],
        EntityType.SphericalSurface => _ => [1],
        EntityType.AngularDimension => _ => [1, 2, 3, 7, 8],
        EntityType.CurveDimension => _ => [1, 2, 3, 4, 5, 6, 7],
        EntityType.DiameterDimension or EntityType.PointDimension => _ => [1, 2, 3],
        EntityType.FlagNote => record => [5, .. List(record, 6)],
        EntityType.Label => record => [1, .. List(record, 2)],
        EntityType.LinearDimension => _ => [1, 2, 3, 4, 5],
        EntityType.OrdinateDimension => _ => entry.Form == 1 ? [1, 2, 3] : [1, 2],
        EntityType.RadiusDimension => _ => entry.Form == 1 ? [1, 2, 5] : [1, 2],
        EntityType.Symbol => record => [1, .. List(record, 2), .. List(record, 3 + record.Integer(2))],
        EntityType.SectionedArea => record => [1, .. List(record, 8)],
        EntityType.SubfigureDefinition or EntityType.NetworkSubfigureDefinition => record => List(record, 3),
        EntityType.Associativity when entry.Form == EntityForm.SingleParent => record => [3, .. Run(record, 4, record.Integer(2))],
        EntityType.Drawing => record => Drawing(record, viewStride: entry.Form == 1 ? 4 : 3),
        EntityType.View when entry.Form == 0 => _ => [3, 4, 5, 6, 7, 8],
        EntityType.EdgeList => EdgeList,
        EntityType.Loop => Loop,
        EntityType.Face => record => [1, .. Run(record, 4, record.Integer(2))],
        EntityType.Shell => record => List(record, 1, stride: 2),
        _ => null,
    };

    /// <summary>The indices of a group's members, which are its parts only where something places the group.</summary>
    public static IEnumerable<int> Members(IgesRecord group) => List(group, 1);

    /// <summary>Each edge is its curve, and then the list and the index of each of its two vertices.</summary>
    private static IEnumerable<int> EdgeList(IgesRecord record) =>
        List(record, 1, stride: 5).SelectMany(curve => new[] { curve, curve + 1, curve + 3 });

    /// <summary>A list of views, each with its position and perhaps an angle, and then a list of annotations.</summary>
    private static IEnumerable<int> Drawing(IgesRecord record, int viewStride) =>
        [.. List(record, 1, viewStride), .. List(record, 2 + (viewStride * record.Integer(1)))];

    /// <summary>The surface, and coedges that are each a curve, a sense and a counted list of pcurves.</summary>
    private static IEnumerable<int> Boundary(IgesRecord record) =>
        Coedges(record, 4, pointerOffset: 0, countOffset: 2, stride: 1).Prepend(3);

    /// <summary>Each coedge is a type, a list, an index, a sense and a counted list of pcurves, each after a flag.</summary>
    private static IEnumerable<int> Loop(IgesRecord record) => Coedges(record, 1, pointerOffset: 1, countOffset: 4, stride: 2);

    /// <summary>A counted list of coedges, each with a pointer and then a counted list whose items end in a pointer to a pcurve.</summary>
    private static IEnumerable<int> Coedges(IgesRecord record, int countIndex, int pointerOffset, int countOffset, int stride)
    {
        int count = record.Integer(countIndex);
        int coedge = countIndex + 1;
        CheckRoom(record, coedge, count, stride: 1);
        for (int i = 0; i < count; i++)
        {
            yield return coedge + pointerOffset;
            int pcurves = record.Integer(coedge + countOffset);
            foreach (int index in Run(record, coedge + countOffset + stride, pcurves, stride))
            {
                yield return index;
            }

            coedge += countOffset + 1 + (pcurves * stride);
        }
    }

    /// <summary>The items that follow their count.</summary>
    private static IEnumerable<int> List(IgesRecord record, int countIndex, int stride = 1) =>
        Run(record, countIndex + 1, record.Integer(countIndex), stride);

    private static IEnumerable<int> Run(IgesRecord record, int first, int count, int stride = 1)
    {
        CheckRoom(record, first, count, stride);
        return Enumerable.Range(0, count).Select(item => first + (item * stride));
    }

    private static void CheckRoom(IgesRecord record, int first, int count, int stride)
    {
        long last = first + ((count - 1L) * stride);
        if (count < 0 || (count > 0 && last >= record.Count))
        {
            string message = Invariant($"It states {count} parts, which its {record.Count - 1} parameters cannot hold.");
            throw new BrokenEntityException(DiagnosticCodes.StatedCount, message);
        }
    }
}
