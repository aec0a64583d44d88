namespace CadSplines.Validation.Rules;

/// <summary>A vertex that is not where its faces have their corners. One finding for each vertex, on the farthest face.</summary>
/// <remarks>A vertex amid corners that miss each other is not to blame. The rules on gaps and edges report those.</remarks>
internal sealed class VertexOffFaceRule() : ShellRule("vertex-off-face", Quantity.Length, "G-FA-VG")
{
    protected override IEnumerable<Finding> Check(PlacedShell shell, RuleContext context)
    {
        double threshold = FitThreshold(context);
        foreach (IGrouping<Vertex, Coedge> leaving in shell.Shell.Faces.SelectMany(face => face.Coedges).GroupBy(coedge => coedge.Start))
        {
            Point3 vertex = leaving.Key.Point;
            if (Box3.Enclosing(leaving.Select(coedge => coedge.Image.Start)).DistanceTo(vertex) <= threshold)
            {
                continue;
            }

            Coedge farthest = leaving.OrderByDescending(coedge => coedge.Image.Start.DistanceTo(vertex)).First();
            double distance = farthest.Image.Start.DistanceTo(vertex);
            string message = Invariant($"A vertex is {distance:G4} from the face's corner.");
            FaceEntity entity = EntityOf(farthest.Face, shell, context);
            yield return Found(Severity.Warning, message, entity, farthest.Pcurve.StartUv, distance, threshold) with { Position = vertex };
        }
    }
}
