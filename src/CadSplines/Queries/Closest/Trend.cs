namespace CadSplines;

/// <summary>The course of a polynomial along one direction, over the whole of its patch.</summary>
internal readonly struct Trend(int sign, double leastBend, double slack)
{
    /// <summary>1 if it never falls, −1 if it never rises, and otherwise 0.</summary>
    public readonly int Sign = sign;

    /// <summary>A lower bound on its second derivative.</summary>
    public readonly double LeastBend = leastBend;

    /// <summary>A measure of how far its coefficients stand from it, which halving this direction reduces.</summary>
    public readonly double Slack = slack;
}
