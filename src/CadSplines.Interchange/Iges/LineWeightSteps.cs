namespace CadSplines.Interchange.Iges;

/// <summary>Global fields 16 and 17: a line weight is a whole number of equal steps up to the widest line.</summary>
/// <param name="Count">The number of steps.</param>
/// <param name="Widest">The width of that many steps, in millimetres; 0 if the file does not say.</param>
internal readonly record struct LineWeightSteps(int Count, double Widest)
{
    /// <summary>No steps mean the receiver's default, so this width in millimetres stands for the weight 0, the thinnest line.</summary>
    private const double Hairline = 0.001;

    /// <summary>Widths are rounded to so many decimals of a millimetre, which undoes the round-off of a change of unit.</summary>
    private const int Decimals = 9;

    private const int MostSteps = 32768;

    /// <summary>The fewest steps that give each of some weights exactly; failing that, the most.</summary>
    public static LineWeightSteps Covering(IEnumerable<double> weights)
    {
        double[] distinct = [.. weights.Distinct()];
        LineWeightSteps steps = new(Count: 1, Widest: distinct.Length == 0 ? 1 : Math.Max(distinct.Max(), Hairline));
        while (steps.Count < MostSteps && !Array.TrueForAll(distinct, steps.Gives))
        {
            steps = steps with { Count = steps.Count + 1 };
        }

        return steps;
    }

    /// <summary>The nearest number of steps to a weight in millimetres.</summary>
    public int StepsOf(double weight) => Math.Max(1, (int)Math.Round(Math.Max(weight, Hairline) / Widest * Count));

    /// <summary>The weight of a number of steps, in millimetres.</summary>
    public double WeightOf(int steps)
    {
        double width = Math.Round(steps * Widest / Count, Decimals);
        return width <= Hairline ? 0 : width;
    }

    /// <summary>Whether a weight is a whole number of steps.</summary>
    public bool Gives(double weight) => WeightOf(StepsOf(weight)) == Math.Round(weight, Decimals);
}
