namespace CadSplines.Interchange.Step;

/// <summary>Reads TRIMMED_CURVE, each of whose trims is a point, a parameter or both.</summary>
internal static class TrimReader
{
    /// <summary>As a fraction of the period: 2π printed to six digits.</summary>
    private const double PeriodRounding = Revolution.TurnRounding / UnitArc.FullTurn;

    /// <summary>As a fraction of the period: trims that are equal but for the round-off of finding them from points.</summary>
    private const double EqualityRounding = 1e-10;

    /// <summary>A point and a parameter agree within this fraction of the point's coordinates, which is above all round-off.</summary>
    private const double RelativeAgreement = 1e-10;

    /// <summary>A miss of more than this fraction of the chord, or of the range, is not put down to printed digits.</summary>
    private const double RelativeContradiction = 1e-3;

    public static StepCurve Read(Instance curve, GeometryReader reader)
    {
        Parameters parameters = curve.Read("REPRESENTATION_ITEM", "TRIMMED_CURVE").Skip();
        StepCurve basis = reader.Curve(parameters.Reference());
        Trim start = ReadTrim(parameters, reader.Units), end = ReadTrim(parameters, reader.Units);
        bool rises = parameters.Flag();
        string? preference = parameters.Enumeration();

        double slack = Math.Max(RelativeContradiction * PlaceOf(start).DistanceTo(PlaceOf(end)), reader.Units.Uncertainty);
        double first = ParameterOf(start), last = ParameterOf(end);
        if (basis.IsClosed)
        {
            double sweep = Sweep(rises ? last - first : first - last, basis.Range.Length);
            return new TrimmedCurve(basis, first, rises ? first + sweep : first - sweep);
        }

        // An open curve can only go one way from the first trim to the second, whatever its flag says.
        (double from, double to) = (basis.Range.Clamp(first), basis.Range.Clamp(last));
        if (Math.Max(Math.Abs(from - first), Math.Abs(to - last)) > RelativeContradiction * basis.Range.Length)
        {
            reader.Notes.Warn(DiagnosticCodes.Range, Invariant($"The trims {first} and {last} of {curve} are cut back to {basis.Range}."));
        }

        return from != to
            ? new TrimmedCurve(basis, from, to)
            : throw curve.Broken(DiagnosticCodes.Range, Invariant($"Its trims are both at {from}, so they leave nothing of its curve."));

        Point3 PlaceOf(Trim trim) => trim.Point ?? basis.PointAt(trim.Parameter!.Value);

        // Writers disagree on what parameters mean, and not on points. So a point wins, unless it is off the curve.
        double ParameterOf(Trim trim)
        {
            if (trim is not { Point: Point3 point, Parameter: double stated })
            {
                return trim.Parameter ?? basis.ParameterOf(trim.Point!.Value);
            }

            double disagreement = basis.PointAt(stated).DistanceTo(point);
            if (disagreement <= RelativeAgreement * (point - Point3.Origin).LargestComponent)
            {
                return stated;
            }

            double found = basis.ParameterOf(point), miss = basis.PointAt(found).DistanceTo(point);
            if (disagreement <= 2 * miss || (miss > slack && preference != "CARTESIAN"))
            {
                return preference == "CARTESIAN" && disagreement > slack ? found : stated;
            }

            if (disagreement > slack && preference == "PARAMETER")
            {
                string message = Invariant($"The trim {stated} of {curve} is {disagreement:G3} from its point; the point is used.");
                reader.Notes.Warn(DiagnosticCodes.Range, message);
            }

            return found;
        }
    }

    /// <summary>How far a closed curve or surface is followed to gain a difference in its parameter. Equal trims give all of it.</summary>
    public static double Sweep(double difference, double period)
    {
        double turns = Math.Round(difference / period), rest = difference - (turns * period);
        bool isWhole = Math.Abs(rest) <= (turns == 0 ? EqualityRounding : PeriodRounding) * period;
        return isWhole ? period : difference - (period * Math.Floor(difference / period));
    }

    private static Trim ReadTrim(Parameters parameters, StepUnits units)
    {
        Trim trim = default;
        for (parameters.Open(); parameters.More();)
        {
            trim = parameters.Next == ValueKind.Reference
                ? trim with { Point = Placements.Point(parameters.Reference(), units) }
                : trim with { Parameter = parameters.Real() };
        }

        return trim != default ? trim : throw parameters.Owner.Broken(DiagnosticCodes.Range, "A trim has no point and no parameter.");
    }

    private readonly record struct Trim(Point3? Point, double? Parameter);
}
