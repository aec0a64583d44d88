namespace CadSplines;

/// <summary>The error that a fold may hide from two quadrature rules.</summary>
/// <remarks>
/// Where the normal reverses, |Su × Sv| has a kink. If that lies between the outermost nodes and the side of a cell, both rules see a
/// smooth function and agree. The normals on the sides show it.
/// </remarks>
internal static class FoldError
{
    /// <summary>The samples in each direction: at the two sides and in the middle.</summary>
    public const int Samples = 3;

    /// <summary>A reversed strip that is wider than about this fraction of its cell has a node in it.</summary>
    private const double WidestHidden = 0.01;

    /// <summary>The error, which is 0 unless a normal is reversed, and the direction across the fold.</summary>
    /// <param name="normals">Su × Sv on a cell's grid of samples, scaled to the cell, with u running fastest.</param>
    public static (double Error, SurfaceDirection Across) Of(ReadOnlySpan<Vec3> normals)
    {
        Vec3 centre = normals[normals.Length / 2];
        double reversed = 0, changeInU = 0, changeInV = 0;
        foreach (Vec3 normal in normals)
        {
            reversed = normal.Dot(centre) < 0 ? Math.Max(reversed, normal.Length) : reversed;
        }

        if (reversed == 0)
        {
            return (0, SurfaceDirection.U);
        }

        // Step by step, since the two sides of a closed patch are alike.
        for (int line = 0; line < Samples; line++)
        {
            for (int step = 1; step < Samples; step++)
            {
                changeInU += (normals[(line * Samples) + step] - normals[(line * Samples) + step - 1]).Length;
                changeInV += (normals[(step * Samples) + line] - normals[((step - 1) * Samples) + line]).Length;
            }
        }

        // The integrand falls to 0 across the strip, whose area is subtracted where it should be added.
        double width = Math.Min(reversed / (reversed + centre.Length) / 2, WidestHidden);
        return (reversed * width, changeInU >= changeInV ? SurfaceDirection.U : SurfaceDirection.V);
    }

    /// <summary>The same for a whole patch.</summary>
    public static (double Error, SurfaceDirection Across) Of(AreaElement patch)
    {
        Span<Vec3> normals = stackalloc Vec3[Samples * Samples];
        for (int line = 0; line < Samples; line++)
        {
            patch.MoveTo(line / (Samples - 1.0), rate: 1);
            patch.Normals(start: 0, width: 1, normals[(line * Samples)..]);
        }

        return Of(normals);
    }
}
