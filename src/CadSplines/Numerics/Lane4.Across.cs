using System.Runtime.CompilerServices;
#if NET
using System.Numerics;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
#endif

namespace CadSplines;

// Operations that move or pick lanes. They compute nothing, so every kind of hardware gives the same bits.
internal readonly partial struct Lane4
{
    /// <summary>Turns four points into their four coordinates, or back.</summary>
    [MethodImpl(Inline)]
    public static void Transpose(Lane4 a, Lane4 b, Lane4 c, Lane4 d, out Lane4 x, out Lane4 y, out Lane4 z, out Lane4 w)
    {
#if NET
        if (Avx.IsSupported)
        {
            Vector256<double> abXz = Avx.UnpackLow(a._lanes, b._lanes), abYw = Avx.UnpackHigh(a._lanes, b._lanes);
            Vector256<double> cdXz = Avx.UnpackLow(c._lanes, d._lanes), cdYw = Avx.UnpackHigh(c._lanes, d._lanes);
            x = new Lane4(Avx.Permute2x128(abXz, cdXz, 0x20));
            y = new Lane4(Avx.Permute2x128(abYw, cdYw, 0x20));
            z = new Lane4(Avx.Permute2x128(abXz, cdXz, 0x31));
            w = new Lane4(Avx.Permute2x128(abYw, cdYw, 0x31));
            return;
        }
#endif
        x = new Lane4(a.X, b.X, c.X, d.X);
        y = new Lane4(a.Y, b.Y, c.Y, d.Y);
        z = new Lane4(a.Z, b.Z, c.Z, d.Z);
        w = new Lane4(a.W, b.W, c.W, d.W);
    }

    /// <summary>The least lane.</summary>
    public double Least
    {
        [MethodImpl(Inline)]
        get
        {
#if NET
            if (Avx.IsSupported)
            {
                Vector128<double> pair = Sse2.Min(_lanes.GetLower(), _lanes.GetUpper());
                return Sse2.Min(pair, Sse2.UnpackHigh(pair, pair)).ToScalar();
            }
#endif
            return Min(Min(All(X), All(Y)), Min(All(Z), All(W))).X;
        }
    }

    /// <summary>The first lane that holds a value, or 4 if none does.</summary>
    [MethodImpl(Inline)]
    public int IndexOf(double value) =>
#if NET
        BitOperations.TrailingZeroCount(Vector256.Equals(_lanes, Vector256.Create(value)).ExtractMostSignificantBits() | 0b10000);
#else
        X == value ? 0 : Y == value ? 1 : Z == value ? 2 : W == value ? 3 : 4;
#endif

    /// <summary>A copy with one lane changed.</summary>
    [MethodImpl(Inline)]
    public Lane4 With(int lane, double value)
    {
#if NET
        Vector256<double> chosen = Vector256.Equals(Vector256.Create(0.0, 1, 2, 3), Vector256.Create((double)lane));
        return new Lane4(Vector256.ConditionalSelect(chosen, Vector256.Create(value), _lanes));
#else
        return new Lane4(lane == 0 ? value : X, lane == 1 ? value : Y, lane == 2 ? value : Z, lane == 3 ? value : W);
#endif
    }
}
