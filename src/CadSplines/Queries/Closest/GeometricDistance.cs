namespace CadSplines;

/// <summary>The two-sided (Hausdorff) distance between two curves or two surfaces, measured by adaptive sampling.</summary>
/// <remarks>
/// Each patch of one is covered with cells of 3 by 3 exact distances to the other. The second differences in a cell tell how far the
/// distance may rise between its samples, and the cell that may rise highest is halved until none may gain more than the tolerance.
/// </remarks>
internal sealed class GeometricDistance
{
    // The limit on the work: so many halvings, and more for each first cell that is unsettled.
    private const int LeastSplits = 20_000, SplitsPerCell = 8;

    // Up to this ratio of weights, even parameters give well spread points. A patch is halved to reach it, a bounded number of times.
    private const double MostWeightRatio = 4;
    private const int MaxWeightSplits = 4096;

    private readonly MinHeap<SampleCell> _highestFirst = new();
    private readonly double _tolerance;
    private readonly CancellationToken _cancellation;
    private double _reached;

    private GeometricDistance(double tolerance, CancellationToken cancellation) => (_tolerance, _cancellation) = (tolerance, cancellation);

    public static double Between(PatchTree first, PatchTree second, double tolerance, CancellationToken cancellation)
    {
        GeometricDistance search = new(Math.Max(tolerance, Math.Max(first.Resolution, second.Resolution)), cancellation);
        search.Cover(first, second);
        search.Cover(second, first);
        search.ProbeGaps(first, second);
        search.ProbeGaps(second, first);
        return search.Refine();
    }

    /// <summary>Halves a patch until its weights are even enough for evenly spaced parameters to give well spread points.</summary>
    private static IEnumerable<BezierPatch> Evened(BezierPatch whole)
    {
        Queue<BezierPatch> open = new([whole]);
        for (int splits = 0; open.Count > 0;)
        {
            BezierPatch patch = open.Dequeue();
            if (patch.WeightRatio <= MostWeightRatio || splits == MaxWeightSplits)
            {
                yield return patch;
                continue;
            }

            splits++;
            (BezierPatch before, BezierPatch after) = patch.Halve(patch.SteeperWeights());
            open.Enqueue(before);
            open.Enqueue(after);
        }
    }

    /// <summary>The ends and the middle of each side of a patch that no other patch continues.</summary>
    private static IEnumerable<Foot> FreeBoundaryPlaces(PatchTree tree, int patch)
    {
        bool isCurve = tree.Layout.DegreeV == 0;
        SurfaceDirection[] directions = isCurve ? [SurfaceDirection.U] : [SurfaceDirection.U, SurfaceDirection.V];
        double[] ends = [0, 1], fractions = isCurve ? [0] : [0, 0.5, 1];
        return from direction in directions
               from end in ends
               from along in fractions
               let place = direction == SurfaceDirection.U ? new Foot(patch, end, along, 0) : new Foot(patch, along, end, 0)
               where !tree.TryCross(place, direction, overSeams: true, out _)
               select place;
    }

    private void Cover(PatchTree from, PatchTree to)
    {
        // The distance has about as much detail as the finer of the two.
        bool isCurve = from.Layout.DegreeV == 0;
        double finer = Math.Pow(Math.Max(1, (double)to.PatchCount / from.PatchCount), isCurve ? 1 : 0.5);
        int cellsU = (int)(finer * (from.Layout.DegreeU + 1) * (isCurve ? 2 : 1));
        int cellsV = isCurve ? 1 : (int)(finer * (from.Layout.DegreeV + 1));
        foreach (BezierPatch patch in from.Grid.All().SelectMany(Evened))
        {
            SourcePatch source = new(patch, to);
            DistanceSample[,] grid = new DistanceSample[(2 * cellsU) + 1, (2 * cellsV) + 1];
            for (int i = 0; i <= 2 * cellsU; i++)
            {
                for (int j = 0; j <= 2 * cellsV; j++)
                {
                    grid[i, j] = isCurve && j > 0 ? grid[i, 0] : Measure(source, i / (2.0 * cellsU), j / (2.0 * cellsV));
                }
            }

            for (int cell = 0; cell < cellsU * cellsV; cell++)
            {
                Add(source, (i, j) => grid[(2 * (cell / cellsV)) + i, (2 * (cell % cellsV)) + j]);
            }
        }
    }

    /// <summary>A gap in the other geometry can hide between any samples, but it starts at a free boundary: so look there.</summary>
    private void ProbeGaps(PatchTree from, PatchTree to)
    {
        for (int patch = 0; patch < to.PatchCount; patch++)
        {
            foreach (Foot boundary in FreeBoundaryPlaces(to, patch))
            {
                Foot foot = ClosestSearch.Global(from, new SourcePatch(to.PatchAt(patch), from).PointAt(boundary.U, boundary.V));
                SourcePatch source = new(from.PatchAt(foot.Patch), to);
                DistanceSample start = Measure(source, foot.U, foot.V);
                Approach(source, start, stepU: 0 - start.U, stepV: 0);
                Approach(source, start, stepU: 1 - start.U, stepV: 0);
                if (from.Layout.DegreeV > 0)
                {
                    Approach(source, start, stepU: 0, stepV: 0 - start.V);
                    Approach(source, start, stepU: 0, stepV: 1 - start.V);
                }
            }
        }
    }

    /// <summary>Adds ever shorter cells from one sample along a line, so that one has about the width of any gap there.</summary>
    private void Approach(SourcePatch source, DistanceSample start, double stepU, double stepV)
    {
        Point3 origin = source.PointAt(start.U, start.V);
        for (double fraction = 1; fraction > Real.Epsilon; fraction /= 4)
        {
            (double u, double v) = (start.U + (fraction * stepU), start.V + (fraction * stepV));
            if (fraction < 1 && start.Distance + source.PointAt(u, v).DistanceTo(origin) <= _reached + _tolerance)
            {
                return;
            }

            DistanceSample[] line = [start, Measure(source, (start.U + u) / 2, (start.V + v) / 2), Measure(source, u, v)];
            Add(source, (i, _) => line[i]);
        }
    }

    private double Refine()
    {
        long mostSplits = LeastSplits + ((long)SplitsPerCell * _highestFirst.Count);
        for (long splits = 0; splits < mostSplits && _highestFirst.Count > 0 && -_highestFirst.LeastKey > _reached + _tolerance; splits++)
        {
            (SourcePatch source, DistanceSample[] old, bool alongU) = _highestFirst.Pop();
            for (int half = 0; half < 2; half++)
            {
                DistanceSample[] middle = new DistanceSample[3];
                for (int line = 0; line < 3; line++)
                {
                    DistanceSample a = At(half, line), b = At(half + 1, line);
                    bool repeats = line > 0 && (a, b) == (At(half, 0), At(half + 1, 0));
                    middle[line] = repeats ? middle[0] : Measure(source, (a.U + b.U) / 2, (a.V + b.V) / 2);
                }

                Add(source, (i, j) => alongU ? InHalf(i, j) : InHalf(j, i));

                DistanceSample InHalf(int along, int line) => along == 1 ? middle[line] : At(half + (along / 2), line);
            }

            DistanceSample At(int along, int line) => alongU ? old[(3 * along) + line] : old[(3 * line) + along];
        }

        return _reached;
    }

    private void Add(SourcePatch source, Func<int, int, DistanceSample> at)
    {
        double highest = 0, bendU = 0, bendV = 0;
        DistanceSample[] samples = new DistanceSample[9];
        for (int k = 0; k < 9; k++)
        {
            samples[k] = at(k / 3, k % 3);
            highest = Math.Max(highest, samples[k].Distance);
        }

        for (int line = 0; line < 3; line++)
        {
            bendU = Math.Max(bendU, Bend(line, 3));
            bendV = Math.Max(bendV, Bend(3 * line, 1));
        }

        // A kink between two samples rises by at most half its second difference, and a smooth top by an eighth.
        double ceiling = highest + bendU + bendV;
        if (ceiling > _reached + _tolerance)
        {
            _highestFirst.Push(-ceiling, new SampleCell(source, samples, bendU >= bendV));
        }

        double Bend(int k, int stride) =>
            Math.Abs(samples[k].Distance - (2 * samples[k + stride].Distance) + samples[k + (2 * stride)].Distance);
    }

    private DistanceSample Measure(SourcePatch source, double u, double v)
    {
        _cancellation.ThrowIfCancellationRequested();
        double distance = ClosestSearch.Global(source.Other, source.PointAt(u, v)).Distance;
        _reached = Math.Max(_reached, distance);
        return new DistanceSample(u, v, distance);
    }

    private readonly record struct DistanceSample(double U, double V, double Distance);

    /// <summary>Nine samples at [3 i + j], and the direction in which to halve them. Along a line, j makes no difference.</summary>
    private readonly record struct SampleCell(SourcePatch Source, DistanceSample[] Samples, bool AlongU);

    /// <summary>A patch, and the geometry that it is measured against.</summary>
    private sealed record SourcePatch(BezierPatch Patch, PatchTree Other)
    {
        private readonly double[] _inU = Bernstein.Binomials(Patch.DegreeU), _inV = Bernstein.Binomials(Patch.DegreeV);

        public Point3 PointAt(double u, double v)
        {
            Span<Lane4> column = stackalloc Lane4[_inU.Length];
            for (int i = 0; i < column.Length; i++)
            {
                column[i] = Bernstein.Value(Patch.Points.AsSpan(i * _inV.Length, _inV.Length), _inV, v);
            }

            return Patch.Origin + Bernstein.Value(column, _inU, u).Project();
        }
    }
}
