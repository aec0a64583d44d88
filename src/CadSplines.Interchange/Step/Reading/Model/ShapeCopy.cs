namespace CadSplines.Interchange.Step;

/// <summary>One placed copy of a body, or of a free face, curve, point or mesh.</summary>
internal sealed class ShapeCopy(ShapeItem shape, PartItem item, PartCopy owner, CopyStyles styles)
{
    private readonly EntityOrigin _origin = shape.Source.Origin(owner.Origin);
    private readonly List<CadEntity> _entities = [];
    private readonly EntityOrigin[] _pieceOrigins = new EntityOrigin[shape.Pieces.Count];
    private string? _refusal;

    public ShapeItem Shape => shape;

    public string? Name => shape.Name ?? owner.Name;

    /// <summary>Whether nothing of it is lost.</summary>
    public bool IsComplete => _refusal is null && !shape.Pieces.Any(piece => piece.IsLost);

    /// <summary>Makes its entities, in the model's space and with their attributes. Any thread may do that.</summary>
    public void Place()
    {
        if (!owner.IsInReach)
        {
            _refusal = "Its placement reaches beyond 1e100.";
            return;
        }

        try
        {
            for (int i = 0; i < _pieceOrigins.Length; i++)
            {
                ItemPiece piece = shape.Pieces[i];
                bool isOfBody = shape.Body is not null, isWhole = !isOfBody && piece.Source == shape.Source;
                _pieceOrigins[i] = isWhole ? _origin : piece.Source.Origin(_origin, isFaceOfParent: isOfBody && !piece.IsLost);
                Appearance appearance = styles.Of(piece, item, isOfBody);
                foreach (CadEntity entity in piece.Entities)
                {
                    _entities.Add(appearance.GiveTo(PlacedEntities.Place(entity, owner.Map), entity.Name ?? Name, _pieceOrigins[i]));
                }
            }
        }
        catch (ArgumentException refusal) when (GeometryRefusal.Is(refusal, out string? reason))
        {
            _refusal = reason;
        }
    }

    /// <summary>Adds what <see cref="Place"/> made to the model, and records what became of it.</summary>
    public void AddTo(ReadContext context, StatedBodies bodies)
    {
        if (_refusal is not null)
        {
            context.Log.Broken(_origin, DiagnosticCodes.Geometry, ErrorText.NoGeometry(_refusal));
            return;
        }

        int first = context.EntityCount;
        _entities.ForEach(context.Add);
        double scale = owner.Scale;
        for (int i = 0; i < _pieceOrigins.Length; i++)
        {
            shape.Pieces[i].Report(context.Log, _pieceOrigins[i], scale);
        }

        if (_entities.Count == 0)
        {
            ReportEmpty(context.Log);
        }
        else if (shape.Body is { } body)
        {
            bodies.Add(new BodyPlacement(body, owner.Map, [.. Enumerable.Range(first, _entities.Count)], Name, _origin));
        }
    }

    private void ReportEmpty(TransferLog log)
    {
        if (IsComplete)
        {
            log.SkippedAnnotation(_origin, "it holds no geometry");
        }
        else if (_pieceOrigins[0] != _origin)
        {
            log.SkippedGeometry(_origin, "none of its faces can be read");
        }
    }
}
