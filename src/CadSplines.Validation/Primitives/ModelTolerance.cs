namespace CadSplines.Validation;

/// <summary>The tolerance of a check: stated, or following the model's size within the <see cref="ToleranceCaps"/>.</summary>
internal sealed class ModelTolerance
{
    /// <summary>The round-off of computed points, in units of the last place of the coordinates. No default is finer.</summary>
    private const double RoundOffUlps = 64;

    /// <summary>Arcs and lines are recognised to a tenth of this fraction of their size, so no entity is held to less.</summary>
    private const double FinestRelativeToEntity = 1e-9;

    private ModelTolerance(double value, double uncapped, bool isStated) => (Value, Uncapped, IsStated) = (value, uncapped, isStated);

    /// <summary>The tolerance of the model, and between its entities.</summary>
    public double Value { get; }

    /// <summary>What the model's size alone would give. A search for faults may go by it, since that hides none.</summary>
    public double Uncapped { get; }

    /// <summary>Whether someone gave the tolerance, so that it is a requirement and not a guess.</summary>
    public bool IsStated { get; }

    public static ModelTolerance Stated(double value) => new(value, value, isStated: true);

    /// <summary>The stated tolerance, or else a fraction of the model's size without its outliers.</summary>
    public static ModelTolerance Of(CadModel model, double? stated, double fraction) =>
        stated is double value ? Stated(value) : Of(model.MainBox, model.Unit, fraction);

    /// <summary>A fraction of the box's diagonal.</summary>
    public static ModelTolerance Of(Box3 box, LengthUnit unit, double fraction)
    {
        // An empty model, or a point at the origin, has no scale but its unit.
        double roundOff = RoundOffIn(box);
        double uncapped = roundOff == 0 ? fraction : Math.Max(fraction * box.Diagonal, roundOff);
        return new(Math.Max(Math.Min(uncapped, ToleranceCaps.In(unit)), roundOff), uncapped, isStated: false);
    }

    /// <summary>The least default that an entity's numbers can meet. For an outlier, that may be more than the model's.</summary>
    public static double FinestFor(CadEntity entity) =>
        Math.Max(RoundOffIn(entity.RoughBounds), FinestRelativeToEntity * entity.RoughBounds.Diagonal);

    /// <summary>Returns an optional tolerance, after checking that it is finite and positive.</summary>
    public static double? Checked(double? value)
    {
        if (value is double tolerance)
        {
            Guard.ToleranceOption(tolerance);
        }

        return value;
    }

    /// <summary>The tolerance of one entity. One that lies within the model's tolerance is a point, and its size is no cap.</summary>
    public double For(CadEntity entity)
    {
        if (IsStated)
        {
            return Value;
        }

        double size = ToleranceCaps.SizeOf(entity);
        double capped = size > Value ? Math.Min(Value, ToleranceCaps.ForSize(size)) : Value;
        return Math.Max(capped, FinestFor(entity));
    }

    private static double RoundOffIn(Box3 box) => box.IsEmpty ? 0 : RoundOffUlps * Real.Epsilon * box.Union(Point3.Origin).Diagonal;
}
