using System.Globalization;

namespace CadSplines.Interchange;

/// <summary>Chooses the distance within which a receiver joins edges: no finer than the source's, and met by the geometry.</summary>
/// <param name="context">The write.</param>
/// <param name="fitDeviation">How far the 3D curves that the writer fitted for loose faces are from their pcurves.</param>
/// <param name="loose">The entities that are written by themselves.</param>
/// <param name="bodies">The bodies that are written with their topology.</param>
internal sealed class StatedResolution(
    WriteContext context, double fitDeviation, IEnumerable<CadEntity> loose, IEnumerable<BrepBody> bodies)
{
    /// <summary>The finest is this many powers of ten below the largest coordinate: well above round-off, well below any feature.</summary>
    private const int ResolvedDigits = 9;

    /// <summary>A miss of this fraction of its entity's size is a defect. A resolution that covered it would merge real features.</summary>
    private const double GrossFraction = 1e-2;

    /// <summary>Covers the peak of a misfit between its samples.</summary>
    private const double Margin = 1.1;

    /// <param name="largestCoordinate">The largest coordinate of the model, without its sign.</param>
    public double For(double largestCoordinate)
    {
        CadModel model = context.Model;
        double magnitude = largestCoordinate > 0 ? Math.Floor(Math.Log10(largestCoordinate)) : 0;
        double least = Math.Max(model.Resolution, Math.Pow(10, magnitude - ResolvedDigits));
        double widest = Math.Max(least, Math.Max(context.ConversionDeviation, fitDeviation));
        foreach (CadEntity entity in loose)
        {
            context.Meter.Cancellation.ThrowIfCancellationRequested();
            widest = Math.Max(widest, DeviationInReading(entity, model));
            if (entity is FaceEntity { Face.IsTrimmed: true } face)
            {
                widest = CoveringLoops(face, widest, context.Log);
            }
        }

        foreach (BrepFace face in bodies.SelectMany(body => body.Faces))
        {
            widest = CoveringEdges(face, widest, context.Log);
        }

        if (widest == least)
        {
            return least;
        }

        double raised = double.Parse(Invariant($"{Margin * widest:G2}"), CultureInfo.InvariantCulture);
        if (model.Resolution > 0)
        {
            string message = Invariant($"The resolution is raised from {model.Resolution:G3} to {raised:G3}, which the geometry meets.");
            context.Log.Note(Severity.Info, DiagnosticCodes.Header, message);
        }

        return raised;
    }

    private static double DeviationInReading(CadEntity entity, CadModel model)
    {
        bool isApproximated = model.Approximations.TryGetValue(entity.Origin!.Counted, out double deviation);
        return isApproximated && deviation <= GrossFraction * entity.RoughBounds.Diagonal ? deviation : 0;
    }

    private static double CoveringEdges(BrepFace face, double widest, TransferLog log)
    {
        if (face.Deviation <= Math.Max(widest, GrossFraction * face.Size))
        {
            return Math.Max(widest, face.Deviation);
        }

        string message = Invariant($"An edge misses its face by {face.Deviation:G3}: too much for the stated resolution to cover.");
        log.Note(Severity.Warning, DiagnosticCodes.Trim, message, face.Entity.Origin);
        return widest;
    }

    private static double CoveringLoops(FaceEntity entity, double widest, TransferLog log)
    {
        FaceBoundary boundary = entity.Face.Transient().Boundary;
        foreach (LoopEdge[] loop in boundary.Edges)
        {
            double misfit = LoopMisfit.Of(entity.Surface, loop, widest);
            if (misfit > widest && misfit > GrossFraction * boundary.Loops[0].Size)
            {
                string message = Invariant($"A trim loop misses by {misfit:G3}, which is too much for the stated resolution to cover.");
                log.Note(Severity.Warning, DiagnosticCodes.Trim, message, entity.Origin);
            }
            else
            {
                widest = misfit;
            }
        }

        return widest;
    }
}
