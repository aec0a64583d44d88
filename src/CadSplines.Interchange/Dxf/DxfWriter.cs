namespace CadSplines.Interchange.Dxf;

/// <summary>Writes a DXF file of R12, or of R2000 or later with all that AutoCAD demands of one.</summary>
internal sealed class DxfWriter
{
    private readonly PairWriter _pairs;
    private readonly Tables _tables;
    private readonly TransferLog _log;
    private int _nextHandle;

    private DxfWriter(PairWriter pairs, Tables tables, TransferLog log, int firstHandle) =>
        (_pairs, _tables, _log, _nextHandle) = (pairs, tables, log, firstHandle);

    public static string NameOf(WriteOptions options) => options.DxfVersion is { } version ? $"DXF {version}" : "DXF";

    /// <summary>R12 names no unit at all, so scaling would not help: its numbers stay as they are.</summary>
    public static bool CanName(LengthUnit unit, WriteOptions options) =>
        DxfUnits.CodeOf(unit) >= 0 && !(DxfUnits.IsSurvey(unit) && options.DxfVersion is > DxfVersion.R12 and < DxfVersion.R2018);

    public static void Write(WriteContext context, Stream stream)
    {
        (CadModel model, TransferLog log) = (context.Model, context.Log);
        DxfVersion version = context.Options.DxfVersion ?? ReleaseChoice.OldestFor(model);
        ReleaseChoice.NoteLosses(model, version, log);
        RecordPlanner planner = new(version, context);
        IEnumerable<CadEntity> entities = context.Meter.Through(model.Entities, fraction: 0.2);
        List<(CadEntity Entity, PendingRecord Record)> records =
            [.. entities.SelectMany(planner.RecordsFor, (entity, record) => (entity, record))];

        Tables tables = new(model, version, log);
        PairWriter pairs = new(stream, version, context.Options.Binary);
        Skeleton skeleton = new(pairs, context, tables, meshCount: records.Count(each => each.Record.Type == MeshWriter.Type));
        DxfWriter writer = new(pairs, tables, log, skeleton.FirstEntityHandle);
        skeleton.WriteOpening(handleSeed: skeleton.FirstEntityHandle + records.Sum(each => each.Record.HandleCount));
        foreach ((CadEntity entity, PendingRecord record) in context.Meter.Through(records))
        {
            writer.Write(entity, record);
        }

        skeleton.WriteClosing();
        pairs.Flush();
    }

    private void Write(CadEntity entity, PendingRecord record)
    {
        int handle = Begin(record.Type, entity, Skeleton.ModelSpace);
        record.WriteGroups(_pairs);
        WriteName(entity);
        for (int i = 0; i < record.VertexCount; i++)
        {
            Begin("VERTEX", entity, handle);
            record.WriteVertex!(_pairs, i);
        }

        if (record.VertexCount > 0)
        {
            Begin("SEQEND", entity, handle);
        }
    }

    /// <returns>The record's handle.</returns>
    private int Begin(string type, CadEntity entity, int owner)
    {
        _pairs.Text(0, type).Handle(5, _nextHandle).Handle(330, owner).Subclass("AcDbEntity").Text(8, _tables.LayerName(entity.Layer));
        if (entity.LineType is not null)
        {
            _pairs.Text(6, _tables.LineTypeName(entity.LineType));
        }

        if (entity.Colour is Colour colour)
        {
            ColourWriter.Write(_pairs, colour);
        }

        if (_pairs.Version > DxfVersion.R12)
        {
            WriteNewerAttributes(entity);
        }

        return _nextHandle++;
    }

    /// <summary>Those that R12 lacks.</summary>
    private void WriteNewerAttributes(CadEntity entity)
    {
        if (entity.LineWeight is double weight)
        {
            _pairs.Integer(370, DxfLineWeights.Nearest(weight));
        }
        else if (entity.HasDefaultLineWeight)
        {
            _pairs.Integer(370, DxfLineWeights.Default);
        }

        if (entity.LineTypeScale != 1)
        {
            _pairs.Real(48, entity.LineTypeScale);
        }

        if (!entity.IsVisible)
        {
            _pairs.Integer(60, 1);
        }
    }

    private void WriteName(CadEntity entity)
    {
        if (entity.Name is null)
        {
            return;
        }

        EntityNames.Write(_pairs, entity.Name);
        if (entity.Name.Length > EntityNames.MaxLength)
        {
            string message = Invariant($"Its name is cut to the {EntityNames.MaxLength} characters that DXF has room for.");
            _log.Note(Severity.Warning, DiagnosticCodes.Renamed, message, entity.Origin);
        }
    }
}
