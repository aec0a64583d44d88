using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
#if NET
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
#endif

namespace CadSplines;

/// <summary>Four doubles that are computed on together: a homogeneous point, or one quantity at four parameters.</summary>
/// <remarks>No operation is fused, so vector and scalar hardware give the same bits.</remarks>
internal readonly partial struct Lane4
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

#if NET
    // Without AVX (Arm, and the native tool) the runtime computes on two halves of 128 bits. Its arithmetic stays in registers there,
    // but it picks and shuffles lanes through memory, so those operations are written on the halves.
    private readonly Vector256<double> _lanes;

    [MethodImpl(Inline)]
    public Lane4(double x, double y, double z, double w) => _lanes = Vector256.Create(x, y, z, w);

    [MethodImpl(Inline)]
    private Lane4(Vector256<double> lanes) => _lanes = lanes;

    [MethodImpl(Inline)]
    private Lane4(Vector128<double> lower, Vector128<double> upper) => _lanes = Vector256.Create(lower, upper);

    public static bool IsAccelerated => Vector128.IsHardwareAccelerated;

    public double X
    {
        [MethodImpl(Inline)]
        get => Avx.IsSupported ? _lanes[0] : Lower[0];
    }

    public double Y
    {
        [MethodImpl(Inline)]
        get => Avx.IsSupported ? _lanes[1] : Lower[1];
    }

    public double Z
    {
        [MethodImpl(Inline)]
        get => Avx.IsSupported ? _lanes[2] : Upper[0];
    }

    public double W
    {
        [MethodImpl(Inline)]
        get => Avx.IsSupported ? _lanes[3] : Upper[1];
    }

    private Vector128<double> Lower
    {
        [MethodImpl(Inline)]
        get => _lanes.GetLower();
    }

    private Vector128<double> Upper
    {
        [MethodImpl(Inline)]
        get => _lanes.GetUpper();
    }

    // A cast is one method fewer to inline than the constructor. That shortens first calls, and keeps long loops in the JIT's budget.
    [MethodImpl(Inline)]
    public static Lane4 operator +(Lane4 a, Lane4 b) => Unsafe.BitCast<Vector256<double>, Lane4>(a._lanes + b._lanes);

    [MethodImpl(Inline)]
    public static Lane4 operator -(Lane4 a, Lane4 b) => Unsafe.BitCast<Vector256<double>, Lane4>(a._lanes - b._lanes);

    [MethodImpl(Inline)]
    public static Lane4 operator *(Lane4 a, Lane4 b) => Unsafe.BitCast<Vector256<double>, Lane4>(a._lanes * b._lanes);

    [MethodImpl(Inline)]
    public static Lane4 operator *(Lane4 a, double factor) =>
        Unsafe.BitCast<Vector256<double>, Lane4>(a._lanes * Vector256.Create(factor));

    [MethodImpl(Inline)]
    public static Lane4 operator /(Lane4 a, Lane4 b) => Unsafe.BitCast<Vector256<double>, Lane4>(a._lanes / b._lanes);

    [MethodImpl(Inline)]
    public static Lane4 All(double value) => Unsafe.BitCast<Vector256<double>, Lane4>(Vector256.Create(value));

    /// <summary>Lane by lane, and without care for NaN.</summary>
    [MethodImpl(Inline)]
    public static Lane4 Min(Lane4 a, Lane4 b) =>
        Avx.IsSupported ? new(Avx.Min(a._lanes, b._lanes)) : new(Min(a.Lower, b.Lower), Min(a.Upper, b.Upper));

    /// <inheritdoc cref="Min(Lane4, Lane4)"/>
    [MethodImpl(Inline)]
    public static Lane4 Max(Lane4 a, Lane4 b) =>
        Avx.IsSupported ? new(Avx.Max(a._lanes, b._lanes)) : new(Max(a.Lower, b.Lower), Max(a.Upper, b.Upper));

    [MethodImpl(Inline)]
    public static Lane4 Sqrt(Lane4 a) => new(Vector256.Sqrt(a._lanes));

    /// <summary>Whether every lane is at least <paramref name="start"/> and below <paramref name="end"/>.</summary>
    [MethodImpl(Inline)]
    public bool AllWithin(Lane4 start, Lane4 end) =>
        (Vector256.GreaterThanOrEqual(_lanes, start._lanes) & Vector256.LessThan(_lanes, end._lanes))
            .ExtractMostSignificantBits() == 0b1111;

    [MethodImpl(Inline)]
    private static Vector128<double> Min(Vector128<double> a, Vector128<double> b) =>
        Sse2.IsSupported ? Sse2.Min(a, b) : Vector128.Min(a, b);

    [MethodImpl(Inline)]
    private static Vector128<double> Max(Vector128<double> a, Vector128<double> b) =>
        Sse2.IsSupported ? Sse2.Max(a, b) : Vector128.Max(a, b);

    [MethodImpl(Inline)]
    private Lane4 AllW() => Avx2.IsSupported ? new(Vector256.Shuffle(_lanes, Vector256.Create(3L))) : All(W);
#else
    [MethodImpl(Inline)]
    public Lane4(double x, double y, double z, double w) => (X, Y, Z, W) = (x, y, z, w);

    public static bool IsAccelerated => false;

    public double X { get; }

    public double Y { get; }

    public double Z { get; }

    public double W { get; }

    [MethodImpl(Inline)]
    public static Lane4 operator +(Lane4 a, Lane4 b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z, a.W + b.W);

    [MethodImpl(Inline)]
    public static Lane4 operator -(Lane4 a, Lane4 b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z, a.W - b.W);

    [MethodImpl(Inline)]
    public static Lane4 operator *(Lane4 a, Lane4 b) => new(a.X * b.X, a.Y * b.Y, a.Z * b.Z, a.W * b.W);

    [MethodImpl(Inline)]
    public static Lane4 operator *(Lane4 a, double factor) => new(a.X * factor, a.Y * factor, a.Z * factor, a.W * factor);

    [MethodImpl(Inline)]
    public static Lane4 operator /(Lane4 a, Lane4 b) => new(a.X / b.X, a.Y / b.Y, a.Z / b.Z, a.W / b.W);

    [MethodImpl(Inline)]
    public static Lane4 All(double value) => new(value, value, value, value);

    /// <summary>Lane by lane, and without care for NaN.</summary>
    public static Lane4 Min(Lane4 a, Lane4 b) => new(Math.Min(a.X, b.X), Math.Min(a.Y, b.Y), Math.Min(a.Z, b.Z), Math.Min(a.W, b.W));

    /// <inheritdoc cref="Min"/>
    public static Lane4 Max(Lane4 a, Lane4 b) => new(Math.Max(a.X, b.X), Math.Max(a.Y, b.Y), Math.Max(a.Z, b.Z), Math.Max(a.W, b.W));

    public static Lane4 Sqrt(Lane4 a) => new(Math.Sqrt(a.X), Math.Sqrt(a.Y), Math.Sqrt(a.Z), Math.Sqrt(a.W));

    /// <summary>Whether every lane is at least <paramref name="start"/> and below <paramref name="end"/>.</summary>
    public bool AllWithin(Lane4 start, Lane4 end) =>
        X >= start.X && X < end.X && Y >= start.Y && Y < end.Y && Z >= start.Z && Z < end.Z && W >= start.W && W < end.W;

    private Lane4 AllW() => All(W);
#endif

    public Vec3 Xyz
    {
        [MethodImpl(Inline)]
        get => new(X, Y, Z);
    }

    /// <summary>Four numbers in a row.</summary>
    [MethodImpl(Inline)]
    public static Lane4 Load(ReadOnlySpan<double> values, int start) =>
        MemoryMarshal.Read<Lane4>(MemoryMarshal.AsBytes(values.Slice(start, 4)));

    [MethodImpl(Inline)]
    public static Lane4 Of(Vec3 xyz, double w) => new(xyz.X, xyz.Y, xyz.Z, w);

    [MethodImpl(Inline)]
    public static Lane4 Of(Point3 point) => new(point.X, point.Y, point.Z, 0);

    /// <summary>Exact at 0 and 1.</summary>
    [MethodImpl(Inline)]
    public static Lane4 Lerp(Lane4 from, Lane4 to, double fraction) => (from * (1 - fraction)) + (to * fraction);

    /// <summary>Writes four points, given coordinate by coordinate.</summary>
    [MethodImpl(Inline)]
    public static void Store(Lane4 x, Lane4 y, Lane4 z, Span<Point3> points)
    {
        points = points[..4];
#if NET
        if (Avx2.IsSupported)
        {
            // Each coordinate is permuted into the lane that it has in the output, so that blends alone interleave the three.
            Vector256<double> a = Avx2.Permute4x64(x._lanes, 0b01_10_11_00);
            Vector256<double> b = Avx2.Permute4x64(y._lanes, 0b10_11_00_01);
            Vector256<double> c = Avx2.Permute4x64(z._lanes, 0b11_00_01_10);
            ref double first = ref Unsafe.As<Point3, double>(ref points[0]);
            Avx.Blend(Avx.Blend(a, b, 0b0010), c, 0b0100).StoreUnsafe(ref first);
            Avx.Blend(Avx.Blend(b, c, 0b0010), a, 0b0100).StoreUnsafe(ref first, 4);
            Avx.Blend(Avx.Blend(c, a, 0b0010), b, 0b0100).StoreUnsafe(ref first, 8);
            return;
        }
#endif
        points[0] = new Point3(x.X, y.X, z.X);
        points[1] = new Point3(x.Y, y.Y, z.Y);
        points[2] = new Point3(x.Z, y.Z, z.Z);
        points[3] = new Point3(x.W, y.W, z.W);
    }

    /// <summary>The Cartesian offset that this homogeneous point stands for.</summary>
    [MethodImpl(Inline)]
    public Vec3 Project() => (this * (All(1) / AllW())).Xyz;

    /// <summary>The derivative of the Cartesian point, given that of this homogeneous one: the quotient rule.</summary>
    [MethodImpl(Inline)]
    public Vec3 Slope(Lane4 derivative)
    {
        Lane4 scale = All(1) / AllW();
        return ((derivative - (this * scale * derivative.AllW())) * scale).Xyz;
    }

    /// <summary>The point that this homogeneous offset from an origin stands for.</summary>
    [MethodImpl(Inline)]
    public Point3 Project(Lane4 origin)
    {
        Lane4 point = origin + (this * (All(1) / AllW()));
        return new Point3(point.X, point.Y, point.Z);
    }
}
