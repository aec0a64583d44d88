using System.Runtime.CompilerServices;

namespace CadSplines;

/// <summary>All Bernstein polynomials of one degree, at four parameters at once (Piegl and Tiller, The NURBS Book, A1.3).</summary>
internal static class BernsteinBasis
{
    /// <summary>The degree is one less than the number of values.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Values(Lane4 t, Span<Lane4> values)
    {
        Lane4 rest = Lane4.All(1) - t;
        values[0] = Lane4.All(1);
        for (int degree = 1; degree < values.Length; degree++)
        {
            Lane4 carried = default;
            for (int i = 0; i < degree; i++)
            {
                Lane4 lower = values[i];
                values[i] = carried + (rest * lower);
                carried = t * lower;
            }

            values[degree] = carried;
        }
    }
}
