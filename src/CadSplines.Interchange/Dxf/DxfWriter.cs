namespace CadSplines.Interchange.Dxf;

/// <summary>Writes a DXF file of R12, or of R2000 or later with all that AutoCAD demands of one.</summary>
internal sealed class DxfWriter
{
    private readonly PairWriter _pairs;
    private readonly LayerNames _layers;
    private readonly TransferLog _log;
    private int _nextHandle;

    private DxfWriter(PairWriter pairs, LayerNames layers, TransferLog log, int firstHandle) =>
        (_pairs, _layers, _log, _nextHandle) = (pairs, layers, log, firstHandle);

    public static string NameOf(WriteOptions options) => options.DxfVersion is { } version ? $"DXF {version}" : "DXF";

    /// <summary>R12 names no unit at all, so scaling would not help: its numbers stay as they are.</summary>
    public static bool CanName(LengthUnit unit, WriteOptions options) =>
        DxfUnits.CodeOf(unit) >= 0 && !(DxfUnits.IsSurvey(unit) && options.DxfVersion is > DxfVersion.R12 and < DxfVersion.R2018);

    public static void Write(WriteContext context, Stream stream)
    {
        (CadModel model, TransferLog log) = (context.Model, context.Log);
        DxfVersion version = context.Options.DxfVersion ?? OldestVersionFor(model);
        NoteLosses(model, version, log);
        RecordPlanner planner = new(version, log);
        IEnumerable<CadEntity> entities = context.Meter.Through(model.Entities, fraction: 0.2);
        List<(CadEntity Entity, PendingRecord Record)> records =
            [.. entities.SelectMany(planner.RecordsFor, (entity, record) => (entity, record))];

        LayerNames layers = new(model, version, log);
        PairWriter pairs = new(stream, version, context.Options.Binary);
        Skeleton skeleton = new(pairs, context, layers, meshCount: records.Count(each => each.Record.Type == MeshWriter.Type));
        DxfWriter writer = new(pairs, layers, log, skeleton.FirstEntityHandle);
        skeleton.WriteOpening(handleSeed: skeleton.FirstEntityHandle + records.Sum(each => each.Record.HandleCount));
        foreach ((CadEntity entity, PendingRecord record) in context.Meter.Through(records))
        {
            writer.Write(entity, record);
        }

        skeleton.WriteClosing();
        pairs.Flush();
    }

    private static DxfVersion OldestVersionFor(CadModel model)
    {
        if (DxfUnits.IsSurvey(model.Unit))
        {
            return DxfVersion.R2018;
        }

        if (model.Entities.Any(entity => entity is MeshEntity { Mesh: var mesh } && !MeshWriter.FitsPolyface(mesh)))
        {
            return DxfVersion.R2010;
        }

        IEnumerable<string?> names = model.Layers.Select(layer => layer.Name).Concat(model.Entities.Select(entity => entity.Name));
        if (names.Any(name => name is not null && name.Any(letter => letter > '~')))
        {
            return DxfVersion.R2007;
        }

        return HasTrueColours(model) ? DxfVersion.R2004 : DxfVersion.R2000;
    }

    private static bool HasTrueColours(CadModel model) =>
        model.Layers.Select(layer => layer.Colour).Concat(model.Entities.Select(entity => entity.Colour))
            .Any(colour => colour is Colour own && !Palette.Holds(own));

    private static void NoteLosses(CadModel model, DxfVersion version, TransferLog log)
    {
        if (version == DxfVersion.R12 && model.Unit != LengthUnit.Unitless)
        {
            string message = $"DXF R12 names no unit: tell the next program that the numbers are in {model.Unit.Symbol()}.";
            log.Note(Severity.Warning, DiagnosticCodes.Units, message);
        }

        if (version < DxfVersion.R2004 && HasTrueColours(model))
        {
            string message = $"DXF {version} has no true colours, so the nearest of its palette are written.";
            log.Note(Severity.Warning, DiagnosticCodes.Compatibility, message);
        }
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
        _pairs.Text(0, type).Handle(5, _nextHandle).Handle(330, owner).Subclass("AcDbEntity").Text(8, _layers[entity.Layer]);
        if (entity.Colour is Colour colour)
        {
            ColourWriter.Write(_pairs, colour);
        }

        if (!entity.IsVisible && _pairs.Version > DxfVersion.R12)
        {
            _pairs.Integer(60, 1);
        }

        return _nextHandle++;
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
