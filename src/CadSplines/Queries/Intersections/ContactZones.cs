namespace CadSplines;

/// <summary>Joins the contacts of pieces into connected zones, and reports each zone once: as its overlaps, or as its best point.</summary>
internal sealed class ContactZones(
    PreparedCurve first, PreparedCurve second, bool self, double tolerance, double roundOff, CancellationToken cancellation)
{
    /// <summary>In radians, as <see cref="IntersectionKind.Tangent"/> documents it.</summary>
    private const double TangentAngle = 1e-6;

    /// <summary>Path lengths this close are one place. They are sums along the whole curve, and carry its rounding.</summary>
    private readonly double _slack = (2 * tolerance) + (4 * Real.Epsilon * Math.Max(first.Length, second.Length));

    public List<CurveIntersection> Join(List<Contact> contacts)
    {
        List<CurveIntersection> found = [];
        foreach (Contact[] zone in Zones(contacts))
        {
            cancellation.ThrowIfCancellationRequested();
            int count = found.Count;
            List<ContactRun> runs = Runs(zone);
            if (ContactRun.AreOverlap(runs))
            {
                found.AddRange(runs.Where(run => ContactRun.AreOverlap([run])).Select(run => run.ToOverlap()));
            }

            if (found.Count == count && !(self && zone.SelectMany(Extents).Any(IsOnePlace)))
            {
                found.Add(BestPoint(zone));
            }
        }

        return [.. found.OrderBy(item => item.Parameter).ThenBy(item => item.OtherParameter)];
    }

    /// <summary>Every curve touches itself at equal parameters, and a zone that reaches those is only a sharp corner or a cusp.</summary>
    private bool IsOnePlace((Interval Here, Interval There) extent) => extent.There.Start - extent.Here.End <= 2 * _slack;

    /// <summary>The path lengths of a contact, and again as seen from the far side of each seam that it reaches.</summary>
    private IEnumerable<(Interval Here, Interval There)> Extents(Contact contact)
    {
        foreach (Interval here in Images(contact.Here, first))
        {
            foreach (Interval there in Images(contact.There, second))
            {
                yield return self && there.Start < here.Start ? (there, here) : (here, there);
            }
        }
    }

    private Interval[] Images(Interval range, PreparedCurve curve) => curve.IsClosed && range.End >= curve.Length - (2 * _slack)
        ? [range, new Interval(range.Start - curve.Length, range.End - curve.Length)]
        : [range];

    /// <summary>A sweep along the first curve that unites contacts which touch on both, in a union-find forest.</summary>
    /// <remarks>The sweep is in path lengths along two curves, not in space, and needs no tree: few contacts are open at once.</remarks>
    private IEnumerable<Contact[]> Zones(List<Contact> contacts)
    {
        int[] leaders = [.. Enumerable.Range(0, contacts.Count)];
        List<(Interval Here, Interval There, int Index)> open = [];
        var extents = contacts.SelectMany((contact, index) => Extents(contact).Select(extent => (extent.Here, extent.There, Index: index)));
        foreach ((Interval here, Interval there, int index) in extents.OrderBy(extent => extent.Here.Start))
        {
            cancellation.ThrowIfCancellationRequested();
            open.RemoveAll(other => other.Here.End + _slack < here.Start);
            foreach ((_, Interval other, int otherIndex) in open)
            {
                if (other.Start - _slack <= there.End && there.Start - _slack <= other.End)
                {
                    int leader = Leader(otherIndex);
                    leaders[Leader(index)] = leader;
                }
            }

            open.Add((here, there, index));
        }

        return Enumerable.Range(0, contacts.Count).GroupBy(Leader, index => contacts[index]).Select(zone => zone.ToArray());

        int Leader(int index)
        {
            while (leaders[index] != index)
            {
                // Path halving.
                leaders[index] = leaders[leaders[index]];
                index = leaders[index];
            }

            return index;
        }
    }

    private List<ContactRun> Runs(Contact[] zone)
    {
        List<ContactRun> runs = [], open = [];
        foreach (Contact stretch in zone.Where(contact => contact.IsStretch).OrderBy(contact => contact.Here.Start))
        {
            cancellation.ThrowIfCancellationRequested();
            open.RemoveAll(run => run.EndPathLength + _slack < stretch.Here.Start);
            if (!open.Exists(run => run.TryExtend(stretch, _slack)))
            {
                runs.Add(new ContactRun(stretch, first, second, tolerance, roundOff));
                open.Add(runs[^1]);
            }
        }

        return runs;
    }

    /// <summary>
    /// A tangency if the zone has one, even between two crossings that the tolerance cannot tell apart; otherwise the nearest.
    /// </summary>
    private CurveIntersection BestPoint(Contact[] zone)
    {
        double length = zone.Sum(contact => contact.Here.Length);
        ContactSample best = zone.SelectMany(contact => contact.Candidates())
            .OrderByDescending(IsTangent)
            .ThenBy(sample => sample.Distance + (IsTangent(sample) ? sample.Drift.Length * length : 0))
            .First();
        (double here, double there) = (first.ParameterOf(best.Here), second.ParameterOf(best.There));
        if (self && there < here)
        {
            (here, there) = (there, here);
        }

        IntersectionKind kind = IsTangent(best) ? IntersectionKind.Tangent : IntersectionKind.Transverse;
        return new CurveIntersection(kind, best.Point, new Interval(here, here), new Interval(there, there), IsReversed: false);

        static bool IsTangent(ContactSample sample) => sample.Drift.Length <= TangentAngle;
    }
}
