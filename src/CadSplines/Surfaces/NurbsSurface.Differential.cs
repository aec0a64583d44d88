namespace CadSplines;

public sealed partial class NurbsSurface
{
    /// <summary>
    /// The unit normal, along Sᵤ × Sᵥ. At a pole or a collapsed edge it is the limit along the isocurve that leads there.
    /// </summary>
    /// <remarks>On a crease it is that of the spans which start there.</remarks>
    /// <exception cref="ArgumentOutOfRangeException">A parameter is outside its domain.</exception>
    /// <exception cref="InvalidOperationException">The whole patch round the point has no area.</exception>
    public Vec3 NormalAt(double u, double v) => TryGetNormal(u, v, out Vec3 normal)
        ? normal
        : throw new InvalidOperationException(Invariant($"The surface has no area round ({u}, {v}), so it has no normal there."));

    /// <summary>As <see cref="NormalAt"/>, but false where the whole patch round the point has no area.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A parameter is outside its domain.</exception>
    public bool TryGetNormal(double u, double v, out Vec3 normal) => LocalPropertiesAt(u, v).TryGetNormal(out normal);

    /// <summary>
    /// The unit normals at every pair of parameters, into <c>results[i * vs.Length + j]</c>, on vector instructions and without allocation.
    /// Any order will do; sorted is fastest.
    /// </summary>
    /// <remarks>Each result equals that of <see cref="NormalAt"/> to rounding, at poles and on creases too.</remarks>
    /// <exception cref="ArgumentException">A parameter is outside its domain, or there is too little room.</exception>
    /// <exception cref="InvalidOperationException">The whole patch round a point has no area.</exception>
    public void NormalsOnGrid(ReadOnlySpan<double> us, ReadOnlySpan<double> vs, Span<Vec3> results)
    {
        Guard.Room(results.Length, (long)us.Length * vs.Length, nameof(results));
        NormalGrid.Fill(this, us, vs, results);
    }

    /// <summary>The principal curvatures and their directions.</summary>
    /// <remarks>At a pole they are extrapolated from next to it, to about six digits; at a cone's apex one is merely very large.</remarks>
    /// <inheritdoc cref="NormalAt" path="/exception"/>
    public SurfaceCurvature CurvatureAt(double u, double v) => LocalPropertiesAt(u, v).Curvature(NormalAt(u, v));

    private SurfaceLocalProperties LocalPropertiesAt(double u, double v) => new(this, KnotsU.Admit(u), KnotsV.Admit(v));
}
