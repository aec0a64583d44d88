namespace CadSplines;

/// <summary>How far a fit may stand off each chord of its samples: about twice the sag of a smooth curve through them.</summary>
/// <remarks>
/// An arc that turns by θ along a chord of length s sags by θ s / 8. But a chord that is far longer than its neighbours is a straight
/// side of a tessellated outline, and only a part of its length counts, unless it is one of the <see cref="SamplingGaps"/>.
/// </remarks>
internal sealed class PolygonBand(Samples samples, double tolerance)
{
    /// <summary>A fit that is within the tolerance at the samples may be somewhat further off between them.</summary>
    private const double LeastWidthInTolerances = 2;

    // A chord counts in full up to so many times the length of those beside it: where it continues their curvature, and elsewhere.
    private const double SmoothLengthRatio = 6, OtherLengthRatio = 3;

    // A chord's end continues a smooth curve if its curvature is within these multiples of that at the next sample.
    // With less, a line runs into an arc. With more, two lines meet.
    private const double LeastCurvatureRatio = 0.4, MostCurvatureRatio = 6;

    /// <summary>A sharper turn may as well be a chamfer's, so it says nothing of the curvature.</summary>
    private const double GentleTurn = Math.PI / 5;

    // A sharper turn between sides whose lengths differ by more than this ratio is a corner of the outline.
    private const double CornerTurn = Math.PI / 3, CornerLengthRatio = 4;

    /// <summary>A corner is rounded over this fraction of its shorter side.</summary>
    private const double CornerFraction = 0.125;

    /// <summary>No chord's band is narrower.</summary>
    public double LeastWidth => LeastWidthInTolerances * tolerance;

    /// <summary>The band round the chord from a sample to the next. Rows of points have the widest of their columns'.</summary>
    public double WidthAt(int chord) => LeastWidth + Enumerable.Range(0, samples.Dimension / 3).Max(column => Sag(chord, column));

    /// <summary>The length of a chord, or of the longest between two rows. Beyond an open end it is infinite.</summary>
    public double LengthOf(int chord) => HasChord(chord) ? Samples.Gap(Row(chord), Row(chord + 1)) : double.PositiveInfinity;

    private bool HasChord(int chord) => samples.IsPeriodic || (chord >= 0 && chord < samples.Count - 1);

    private ReadOnlySpan<Point3> Row(int i) => Samples.AsPoints(samples[(i + samples.Count) % samples.Count]);

    private Vec3 Step(int chord, int column) => Row(chord + 1)[column] - Row(chord)[column];

    private double Sag(int chord, int column)
    {
        double turn = Math.Max(Turn(chord, chord - 1, column), Turn(chord, chord + 1, column));

        // An end chord has one turn of its own, which is nothing at an inflection. The next one stands in for the other.
        int inwards = HasChord(chord - 1) ? -1 : 1;
        if (!HasChord(chord - inwards))
        {
            turn = Math.Max(turn, Turn(chord + inwards, chord + (2 * inwards), column));
        }

        double length = Step(chord, column).Length;
        double curved = Math.Min(CurvedLength(chord, -1, column), CurvedLength(chord, 1, column));
        return turn * (curved < length && IsSamplingGap(chord, column) ? length : curved) / 4;
    }

    private bool IsSamplingGap(int chord, int column)
    {
        int reach = Math.Min(SamplingGaps.Reach, samples.IsPeriodic ? samples.Count / 2 : samples.Count);
        int[] near = [.. Enumerable.Range(chord - reach, (2 * reach) + 1).Where(HasChord)];
        return SamplingGaps.IsGap([.. near.Select(other => Step(other, column))], chord - near[0]);
    }

    /// <summary>How much of a chord's length may curve, judged from the chords on one side of it.</summary>
    private double CurvedLength(int chord, int side, int column)
    {
        double length = Step(chord, column).Length;
        int next = chord + side;
        if (!HasChord(next))
        {
            return length;
        }

        double neighbour = Step(next, column).Length, turn = Turn(chord, next, column);
        double shorter = Math.Min(length, neighbour), longer = Math.Max(length, neighbour);
        if (turn > CornerTurn)
        {
            return longer > CornerLengthRatio * shorter ? CornerFraction * shorter : shorter;
        }

        double here = Curvature(chord, next, column), beyond = Curvature(next, next + side, column);
        bool curvesAlike = turn <= GentleTurn && here >= LeastCurvatureRatio * beyond && here <= MostCurvatureRatio * beyond;
        double spacing = Math.Max(neighbour, MedianLength(next, side, column));
        return Math.Min(length, (curvesAlike ? SmoothLengthRatio : OtherLengthRatio) * spacing);
    }

    /// <summary>The middle length of three successive chords, so that one short chord among random samples decides nothing.</summary>
    private double MedianLength(int first, int side, int column) =>
        Enumerable.Range(0, 3).Select(k => first + (k * side))
            .Select(chord => HasChord(chord) ? Step(chord, column).Length : 0).OrderBy(length => length).ElementAt(1);

    private double Turn(int chord, int other, int column) =>
        HasChord(chord) && HasChord(other) ? Step(chord, column).AngleTo(Step(other, column)) : 0;

    private double Curvature(int chord, int other, int column)
    {
        double turn = Turn(chord, other, column);
        return turn > 0 ? 2 * turn / (Step(chord, column).Length + Step(other, column).Length) : 0;
    }
}
