using System.Runtime.CompilerServices;

namespace CadSplines;

/// <summary>A face's share of the signed volume of its shell, by the divergence theorem: ⅓ ∬ (P − origin) · (Su × Sv) du dv.</summary>
internal static class FaceVolume
{
    /// <summary>What the fixed rules reach, as a fraction of the sum of the sizes of their terms.</summary>
    private const double RoughAccuracy = 1e-3;

    /// <summary>Over this fraction of a patch the surface bends little, so that only an arc's own bends need nodes.</summary>
    private const double ShortFraction = 0.25;

    /// <summary>The share by fixed rules of low order: enough for the sign of a shell's volume, and to order shells by size.</summary>
    /// <remarks>The error is not measured. It is a fixed fraction of what the share would be if no part of it cancelled another.</remarks>
    public static Estimate Rough(TrimmedSurface face, Point3 origin) => OnParallelogram(face, origin) ?? ByStrips(face, origin);

    /// <summary>There the integrand is constant, and the loops' areas in (u, v) are all that is needed. Null for any other face.</summary>
    private static Estimate? OnParallelogram(TrimmedSurface face, Point3 origin)
    {
        (NurbsSurface surface, UvBox domain) = (face.Surface, face.Surface.Domain);
        if (!AffinePlane.IsParallelogram(surface) || face.Boundary != face.StatedBoundary)
        {
            return null;
        }

        double area = 0, gross = 0;
        for (int i = 0; i < face.Loops.Count; i++)
        {
            UvBox hull = face.Loops[i].UvHull;
            if (!domain.Contains(hull.Min) || !domain.Contains(hull.Max))
            {
                return null;
            }

            double own = face.Loops[i].SignedArea();
            (area, gross) = (area + own, gross + Math.Abs(own));
        }

        Point3[] corners = surface.Net.Points;
        Vec3 alongU = (corners[2] - corners[0]) / domain.U.Length, alongV = (corners[1] - corners[0]) / domain.V.Length;
        double integrand = (corners[0] - origin).Dot(alongU.Cross(alongV)) / 3;
        return new Estimate(integrand * area, RoughAccuracy * Math.Abs(integrand) * gross);
    }

    private static Estimate ByStrips(TrimmedSurface face, Point3 origin)
    {
        double flux = 0, gross = 0;
        foreach (IGrouping<StripCell, Strip> strips in FaceStrips.Of(face).GroupBy(strip => strip.Cell))
        {
            BezierPatch patch = strips.Key.Patch;
            PatchIsocurve line = new(patch, unit: 1);
            GaussRule across = GaussRule.Of(AreaElement.WholeQuads(patch.DegreeU + 1));
            foreach (Strip strip in strips)
            {
                GaussRule along = GaussRule.Of(IsShort(strip) ? strip.Arc.Piece.DegreeU + 1 : strip.DegreeAlong + 1);
                for (int node = 0; node < along.Nodes.Length; node++)
                {
                    (double v, double rate, double start, double width) = strip.LineAt(along.Nodes[node]);
                    line.MoveTo(v, rate);
                    double term = strip.Count * along.Weights[node] * FluxAlong(line, patch.Origin - origin, start, width, across);
                    flux += term;
                    gross += Math.Abs(term);
                }
            }
        }

        return new Estimate(flux / 3, RoughAccuracy * gross / 3);
    }

    private static bool IsShort(Strip strip)
    {
        (UvBox arc, BezierPatch patch) = (strip.Arc.Box, strip.Cell.Patch);
        return arc.U.Length <= ShortFraction * patch.DomainU.Length && arc.V.Length <= ShortFraction * patch.DomainV.Length;
    }

    [MethodImpl(Compile.Optimised)]
    private static double FluxAlong(PatchIsocurve line, Vec3 offset, double start, double width, GaussRule rule)
    {
        Lane4 sum = default;
        for (int quad = 0; quad < rule.NodeQuads.Length; quad++)
        {
            line.Evaluate(Lane4.All(start) + (rule.NodeQuads[quad] * width), out PointQuad point, out PointQuad inU, out PointQuad inV);
            sum += rule.WeightQuads[quad] * TripleProduct(offset, point, inU, inV);
        }

        return width * (sum.X + sum.Y + sum.Z + sum.W);
    }

    [MethodImpl(Compile.Optimised | MethodImplOptions.NoInlining)]
    private static Lane4 TripleProduct(Vec3 offset, in PointQuad point, in PointQuad a, in PointQuad b)
    {
        Lane4 scale = Lane4.All(1) / point.W;
        Lane4 x = (Lane4.All(offset.X) + (point.X * scale)) * ((a.Y * b.Z) - (a.Z * b.Y));
        Lane4 y = (Lane4.All(offset.Y) + (point.Y * scale)) * ((a.Z * b.X) - (a.X * b.Z));
        Lane4 z = (Lane4.All(offset.Z) + (point.Z * scale)) * ((a.X * b.Y) - (a.Y * b.X));
        return x + y + z;
    }
}
