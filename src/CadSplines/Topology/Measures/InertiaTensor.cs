using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace CadSplines.Topology;

/// <summary>The entries of a symmetric tensor of inertia. Those off the diagonal are the products of inertia with a minus sign.</summary>
/// <param name="Xx">∫ (y² + z²) dV, the moment about the x axis.</param>
/// <param name="Yy">∫ (z² + x²) dV.</param>
/// <param name="Zz">∫ (x² + y²) dV.</param>
/// <param name="Xy">−∫ x y dV.</param>
/// <param name="Yz">−∫ y z dV.</param>
/// <param name="Zx">−∫ z x dV.</param>
public readonly record struct InertiaTensor(double Xx, double Yy, double Zz, double Xy, double Yz, double Zx)
{
    /// <summary>The entries row by row, whatever the culture.</summary>
    public override string ToString() => Invariant($"[{Xx}, {Xy}, {Zx}; {Xy}, {Yy}, {Yz}; {Zx}, {Yz}, {Zz}]");

    /// <summary>The eigenvalues, rising, and their unit vectors as a right-handed frame.</summary>
    internal (double[] Moments, Vec3[] Axes) Principal()
    {
        double trace = Xx + Yy + Zz;
        if (trace <= 0 || !Real.IsFinite(trace))
        {
            return ([Xx, Yy, Zz], [Vec3.UnitX, Vec3.UnitY, Vec3.UnitZ]);
        }

        Matrix<double> matrix = Matrix<double>.Build.DenseOfArray(new[,] { { Xx, Xy, Zx }, { Xy, Yy, Yz }, { Zx, Yz, Zz } });
        Evd<double> eigen = matrix.Map(entry => entry / trace).Evd(Symmetricity.Symmetric);
        return ([.. eigen.D.Diagonal().Select(value => trace * value)], [Axis(0), Axis(1), Axis(0).Cross(Axis(1))]);

        Vec3 Axis(int column) => new(eigen.EigenVectors[0, column], eigen.EigenVectors[1, column], eigen.EigenVectors[2, column]);
    }
}
