namespace CadSplines.Interchange.Iges;

/// <summary>A curve that is no composite. Its domain is the range of its IGES parameter.</summary>
/// <param name="Curve">The geometry.</param>
/// <param name="Form">The form in which it came.</param>
/// <param name="Reparameterisation">The NURBS parameter at an IGES one, where they differ inside the domain, as on an arc.</param>
internal sealed record CurveSegment(NurbsCurve Curve, CurveForm Form = CurveForm.Spline, Func<double, double>? Reparameterisation = null)
{
    /// <summary>The curve's parameter at an IGES parameter.</summary>
    public double ToNurbs(double t) =>
        Reparameterisation is not null && t > Curve.Domain.Start && t < Curve.Domain.End ? Reparameterisation(t) : t;
}
