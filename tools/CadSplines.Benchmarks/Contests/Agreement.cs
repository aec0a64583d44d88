namespace CadSplines.Benchmarks;

/// <summary>Throws unless two answers agree, and returns a remark for the table, which may be empty.</summary>
internal delegate string AnswerCheck(double[] ours, double[] theirs);

/// <summary>What it means for two answers to agree.</summary>
internal static class Agreement
{
    /// <summary>How closely two exact computations agree, whatever the order of their operations.</summary>
    public const double RoundOff = 1e-9;

    /// <summary>How closely lengths and areas must agree: each side heals trims in its own way.</summary>
    public const double MeasureTolerance = 1e-3;

    /// <summary>Each side chooses its own triangles.</summary>
    public const double MeshAreaTolerance = 0.01;

    /// <summary>A peer's distance that is larger by this much belongs to another local minimum, not to a looser convergence.</summary>
    private const double MissDistance = 1e-6;

    /// <summary>Throws unless two numbers agree to a tolerance, which is relative for numbers above 1.</summary>
    public static void Require(string what, double first, double second, double tolerance)
    {
        bool agrees = Math.Abs(first - second) <= tolerance * (1 + Math.Abs(first));
        if (!agrees)
        {
            throw new BenchmarkException($"The answers differ: {what} is {first} against {second}.");
        }
    }

    public static AnswerCheck Within(double tolerance) => (ours, theirs) =>
    {
        Require("the count of numbers", ours.Length, theirs.Length, 0);
        for (int i = 0; i < ours.Length; i++)
        {
            Require("a number", ours[i], theirs[i], tolerance);
        }

        return "";
    };

    /// <summary>
    /// Our distances are to points of the geometry. So where a peer's is larger the peer has missed, and where it is less we have.
    /// </summary>
    public static string NoneNearer(double[] ours, double[] theirs)
    {
        Within(RoundOff)(ours, [.. ours.Zip(theirs, Math.Min)]);
        int misses = ours.Where((distance, i) => theirs[i] > distance + MissDistance).Count();
        return $"the peer misses {misses}";
    }

    /// <summary>Each answer is a count of triangles and their area.</summary>
    public static string SameMeshArea(double[] ours, double[] theirs)
    {
        Require("the meshes' area", ours[1], theirs[1], MeshAreaTolerance);
        return $"{ours[0]:N0} triangles against {theirs[0]:N0}";
    }
}
