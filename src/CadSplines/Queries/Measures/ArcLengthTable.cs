namespace CadSplines;

/// <summary>The length of a curve up to each of its knots, from which the inverse of arc length costs one span's work.</summary>
internal sealed class ArcLengthTable
{
    /// <summary>A caller's own sum of lengths may exceed the total by this fraction, through rounding.</summary>
    private const double SummationTolerance = 1e-12;

    private readonly BezierPatch[] _pieces;
    private readonly double[] _lengthTo;
    private readonly double _pieceTolerance, _slack;

    public ArcLengthTable(NurbsCurve curve)
    {
        _pieces = [.. curve.Patches.All()];
        _pieceTolerance = ArcLength.RelativeTolerance * curve.Net.Box.Diagonal / _pieces.Length;
        _lengthTo = new double[_pieces.Length + 1];
        for (int i = 0; i < _pieces.Length; i++)
        {
            _lengthTo[i + 1] = _lengthTo[i] + ArcLength.Of(_pieces[i].Points, _pieceTolerance).Value;
        }

        _slack = curve.Net.DefaultTolerance + (SummationTolerance * _lengthTo[^1]);
    }

    public double ParameterAt(double length)
    {
        double total = _lengthTo[^1];
        if (!(length >= -_slack && length <= total + _slack))
        {
            throw Guard.OutOfRange(nameof(length), length, Invariant($"0 to the curve's length, {total}"));
        }

        if (length <= 0 || length >= total - (_pieceTolerance * _pieces.Length))
        {
            return length <= 0 ? _pieces[0].DomainU.Start : _pieces[^1].DomainU.End;
        }

        int found = Array.BinarySearch(_lengthTo, length);
        int index = found < 0 ? ~found - 1 : found;
        BezierPatch piece = _pieces[index];
        return piece.DomainU.At(Bracket.Root(Excess, 0, 1));

        double Excess(double fraction)
        {
            Lane4[] before = new Lane4[piece.Points.Length];
            Bernstein.Split([.. piece.Points], before, piece.DegreeU, stride: 1, fraction);
            return ArcLength.Of(before, _pieceTolerance).Value - (length - _lengthTo[index]);
        }
    }
}
