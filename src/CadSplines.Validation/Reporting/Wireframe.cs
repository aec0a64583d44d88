namespace CadSplines.Validation.Reporting;

/// <summary>
/// A wireframe of a model within a number of vertices. A large model is first drawn more coarsely and then only in part;
/// the entities with findings are the last to be left out.
/// </summary>
internal sealed class Wireframe
{
    private const int SampleSize = 100;
    private const int BatchSize = 512;

    /// <summary>From fine to coarse: the chord error as a share of the model and of the entity, whichever is less.</summary>
    private static readonly Detail[] Details = [new(1e-5, 2e-4, 5), new(1e-4, 2e-3, 3), new(5e-4, 1e-2, 1), new(2e-3, 5e-2, 0)];

    private readonly Dictionary<CadEntity, int> _shapeIndices = new(SameEntity.Instance);
    private readonly double _modelSize;
    private readonly int _mostForOne;

    public Wireframe(
        CadModel model, IEnumerable<CadEntity> wanted, int mostVertices, IProgress<double>? progress, CancellationToken cancellation)
    {
        CadEntity[] all = [.. model.Entities.Distinct(SameEntity.Instance)];
        CadEntity[] order = [.. Scatter([.. wanted.Distinct(SameEntity.Instance)]).Concat(Scatter(all)).Distinct(SameEntity.Instance)];
        _modelSize = model.Size;
        _mostForOne = mostVertices / Math.Max(1, Math.Min(order.Length, 4));

        CadEntity[] sample = EntityStrokes.Evenly(all, SampleSize);
        Detail detail = Details.Take(Details.Length - 1).FirstOrDefault(Fits) ?? Details[^1];
        int room = mostVertices;
        for (int start = 0; start < order.Length && room > 1; start += BatchSize)
        {
            CadEntity[] batch = [.. order.AsSpan(start, Math.Min(BatchSize, order.Length - start))];
            (Stroke[] Strokes, bool Thinned)[] drawn = AllCores.Map(batch.Length, i => Draw(batch[i], detail), null, cancellation);
            int before = room;
            for (int i = 0; i < batch.Length; i++)
            {
                if (EntityStrokes.CountVertices(drawn[i].Strokes) is > 0 and int cost && cost <= room)
                {
                    room -= cost;
                    Thinned += drawn[i].Thinned ? 1 : 0;
                    _shapeIndices.Add(batch[i], Shapes.Count);
                    Shapes.Add(drawn[i].Strokes);
                }
            }

            room = room == before ? 0 : room;
            progress?.Report((double)start / order.Length);
        }

        LeftOut = order.Length - Shapes.Count;
        progress?.Report(1);

        bool Fits(Detail level) =>
            AllCores.Map(sample.Length, i => (double)EntityStrokes.CountVertices(Draw(sample[i], level).Strokes), null, cancellation).Sum()
            * all.Length <= 0.9 * mostVertices * sample.Length;
    }

    /// <summary>The strokes of each entity that is drawn. Any first part of the list is spread over the whole model.</summary>
    public List<Stroke[]> Shapes { get; } = [];

    public int LeftOut { get; }

    /// <summary>How many entities are drawn with only some of their vertices.</summary>
    public int Thinned { get; }

    public int? ShapeOf(CadEntity? entity) => entity is not null && _shapeIndices.TryGetValue(entity, out int index) ? index : null;

    // The multiples of the golden ratio, modulo 1, are even however many are taken.
    private static IEnumerable<CadEntity> Scatter(CadEntity[] entities) =>
        Enumerable.Range(0, entities.Length).OrderBy(i => i * 0.6180339887498949 % 1).Select(i => entities[i]);

    private (Stroke[] Strokes, bool Thinned) Draw(CadEntity entity, Detail detail)
    {
        double tolerance = Math.Min(detail.ShareOfModel * _modelSize, detail.ShareOfEntity * entity.RoughBounds.Diagonal);
        Stroke[] strokes;
        try
        {
            strokes = EntityStrokes.Of(entity, Real.Clamp(tolerance, double.Epsilon, Real.Largest), detail.Isocurves);
        }
        catch (Exception refusal) when (refusal is ArgumentException or InvalidOperationException)
        {
            // The worst models need the report most, so one that the kernel refuses to flatten costs a shape and not the page.
            return ([], false);
        }

        // A face that has collapsed has no borders, but still a place.
        Stroke[] kept = strokes.Length == 0 ? [new([entity.RoughBounds.Centre])] : EntityStrokes.Thin(strokes, _mostForOne);
        return (kept, EntityStrokes.CountVertices(strokes) > _mostForOne);
    }

    private sealed record Detail(double ShareOfModel, double ShareOfEntity, int Isocurves);
}
