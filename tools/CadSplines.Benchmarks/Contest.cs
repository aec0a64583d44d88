namespace CadSplines.Benchmarks;

/// <summary>One row of the table. The first peer is the one that the goal refers to.</summary>
/// <param name="Work">What is done.</param>
/// <param name="Items">How many times one run does it.</param>
/// <param name="Ours">CadSplines.</param>
/// <param name="Peers">The others.</param>
internal sealed record Contest(string Work, int Items, Entrant Ours, params Entrant[] Peers)
{
    /// <summary>How closely two exact computations agree, whatever the order of their operations.</summary>
    public const double RoundOff = 1e-9;

    /// <summary>By how many times the first peer is to be beaten.</summary>
    public double? Goal { get; init; }

    /// <summary>Throws unless our answer and a peer's agree, and may return a remark for the table.</summary>
    public Func<double[], double[], string> Check { get; init; } = Within(RoundOff);

    /// <summary>A check that each number agrees to a tolerance, which is relative for numbers above 1.</summary>
    public static Func<double[], double[], string> Within(double tolerance) => (ours, theirs) =>
    {
        if (ours.Length != theirs.Length)
        {
            throw new InvalidDataException($"There are {ours.Length} numbers against {theirs.Length}.");
        }

        for (int i = 0; i < ours.Length; i++)
        {
            bool agrees = Math.Abs(ours[i] - theirs[i]) <= tolerance * (1 + Math.Abs(ours[i]));
            if (!agrees)
            {
                throw new InvalidDataException($"Number {i} is {ours[i]} against {theirs[i]}.");
            }
        }

        return "";
    };
}
