namespace CadSplines.Interchange.Dxf;

/// <summary>All of a file but its entities. AutoCAD discards a drawing that lacks any of these tables, blocks or objects.</summary>
/// <remarks>R12 demands none of them, and gets only the tables that its entities refer to.</remarks>
internal sealed class Skeleton(PairWriter pairs, WriteContext context, Tables tables, int meshCount)
{
    // The handles of the records that others point to. The rest are numbered as they are written.
    public const int ModelSpace = 1;
    private const int PaperSpace = 2;
    private const int RootDictionary = 3;
    private const int Groups = 4;
    private const int PlotStyles = 5;
    private const int NormalPlotStyle = 6;
    private const int FirstFreeHandle = 0x10;
    private const int FirstLayerHandle = 0x30;

    private const double JulianDayOfYear1 = 1_721_426;

    // The opening view: a common screen's width over its height, and a tenth more than the drawing needs.
    private const double ViewAspect = 1.5;
    private const double ViewMargin = 1.1;

    private static readonly (string Name, int Handle)[] Spaces = [("*Model_Space", ModelSpace), ("*Paper_Space", PaperSpace)];

    private readonly Box3 _extents = Box3.Enclosing(context.Model.Entities.Select(entity => entity.RoughBounds));
    private int _nextHandle = FirstFreeHandle;
    private (string Name, int Handle) _table;

    private bool IsR12 => pairs.Version == DxfVersion.R12;

    private int FirstLineTypeHandle => FirstLayerHandle + tables.Layers.Count;

    public int FirstEntityHandle => FirstLineTypeHandle + tables.LineTypes.Count;

    /// <summary>Writes up to the first entity.</summary>
    /// <param name="handleSeed">A number above every handle in the file.</param>
    public void WriteOpening(int handleSeed)
    {
        Section("HEADER", () => WriteHeader(handleSeed));
        if (!IsR12)
        {
            Section("CLASSES", WriteClasses);
        }

        Section("TABLES", WriteTables);
        Section("BLOCKS", () => Array.ForEach(IsR12 ? [] : Spaces, space => Block(space.Name, space.Handle)));
        pairs.Text(0, "SECTION").Text(2, "ENTITIES");
    }

    /// <summary>Writes what follows the last entity.</summary>
    public void WriteClosing()
    {
        pairs.Text(0, "ENDSEC");
        if (!IsR12)
        {
            Section("OBJECTS", WriteObjects);
        }

        pairs.Text(0, "EOF");
    }

    private void WriteClasses()
    {
        Class("ACDBDICTIONARYWDFLT", "AcDbDictionaryWithDefault");
        Class("ACDBPLACEHOLDER", "AcDbPlaceHolder");
        if (meshCount > 0)
        {
            Class("MESH", "AcDbSubDMesh", meshCount, isEntity: true);
        }
    }

    private void WriteObjects()
    {
        Dictionary("DICTIONARY", RootDictionary, owner: 0)
            .Text(3, "ACAD_GROUP").Handle(350, Groups).Text(3, "ACAD_PLOTSTYLENAME").Handle(350, PlotStyles);
        Dictionary("DICTIONARY", Groups, RootDictionary);
        Dictionary("ACDBDICTIONARYWDFLT", PlotStyles, RootDictionary)
            .Text(3, "Normal").Handle(350, NormalPlotStyle).Subclass("AcDbDictionaryWithDefault").Handle(340, NormalPlotStyle);
        pairs.Text(0, "ACDBPLACEHOLDER").Handle(5, NormalPlotStyle).Handle(330, PlotStyles);
    }

    private void WriteHeader(int handleSeed)
    {
        LengthUnit unit = context.Model.Unit;
        pairs.Text(9, "$ACADVER").Text(1, Invariant($"AC{(int)pairs.Version}"));
        pairs.Text(9, "$DWGCODEPAGE").Text(3, "ANSI_1252");
        if (!_extents.IsEmpty)
        {
            pairs.Text(9, "$EXTMIN").Point(10, _extents.Min).Text(9, "$EXTMAX").Point(10, _extents.Max);
        }

        pairs.Text(9, "$LTSCALE").Real(40, context.Model.LineTypeScale);
        pairs.Text(9, "$TDCREATE").Real(40, JulianDayOfYear1 + (double)context.Timestamp.Ticks / TimeSpan.TicksPerDay);
        if (IsR12)
        {
            return;
        }

        pairs.Text(9, "$HANDSEED").Handle(5, handleSeed);

        // Programs guess a unit from it, so none is made up for a model that has neither.
        if (context.Model.IsImperial is not null || unit != LengthUnit.Unitless)
        {
            pairs.Text(9, "$MEASUREMENT").Integer(70, context.Model.IsImperial ?? DxfUnits.IsImperial(unit) ? 0 : 1);
        }

        pairs.Text(9, "$INSUNITS").Integer(70, DxfUnits.CodeOf(unit));
    }

    private void WriteTables()
    {
        Table("VPORT", [IsR12 ? "*ACTIVE" : "*Active"], name => WriteView(Entry("Viewport", name)));
        WriteLineTypes();
        int layerHandle = FirstLayerHandle;
        Table("LAYER", tables.Layers, layer => WriteLayer(layer, layerHandle++));
        if (IsR12)
        {
            Table("APPID", ["ACAD", EntityNames.Application], name => Entry("RegApp", name));
            return;
        }

        Table("STYLE", ["Standard"], name =>
            Entry("TextStyle", name).Real(40, 0).Real(41, 1).Real(50, 0).Integer(71, 0).Real(42, 1).Text(3, "txt").Text(4, ""));
        Table<string>("VIEW", [], _ => { });
        Table<string>("UCS", [], _ => { });
        Table("APPID", ["ACAD", EntityNames.Application], name => Entry("RegApp", name));
        Table("DIMSTYLE", ["Standard"], name => Entry("DimStyle", name));
        Table("BLOCK_RECORD", Spaces, space => Entry("Block", space.Name, space.Handle));
    }

    // The drawing opens with all of it in sight, seen from above.
    private void WriteView(PairWriter view)
    {
        Box3 box = _extents.IsEmpty ? default : _extents;
        Point3 centre = box.Centre;
        Vec3 size = box.Max - box.Min;
        double needed = ViewMargin * Math.Max(size.Y, size.X / ViewAspect);
        double height = needed > 0 ? needed : 1;
        view.Point(10, 0, 0).Point(11, 1, 1).Point(12, centre.X, centre.Y).Point(16, new Point3(0, 0, 1)).Point(17, Point3.Origin);
        view.Real(40, height).Real(41, ViewAspect);
    }

    private void WriteLineTypes()
    {
        string[] builtIn = [.. IsR12 ? [] : (string[])[DxfLineTypes.ByBlock, DxfLineTypes.ByLayer], tables.LineTypeName(null)];
        (string Name, LineType Type, int? Handle)[] entries =
        [
            .. builtIn.Select(name => (name, new LineType(name, []), (int?)null)),
            .. tables.LineTypes.Select((type, i) => (tables.LineTypeName(type.Name), type, (int?)(FirstLineTypeHandle + i))),
        ];
        Table("LTYPE", entries, entry => WritePattern(Entry("Linetype", entry.Name, entry.Handle), entry.Type));
    }

    private void WritePattern(PairWriter entry, LineType type)
    {
        entry.Text(3, type.Description).Integer(72, 'A').Integer(73, type.Pattern.Count).Real(40, type.Period);
        foreach (double length in type.Pattern)
        {
            entry.Real(49, length);
            if (!IsR12)
            {
                // No shape or text follows the dash.
                entry.Integer(74, 0);
            }
        }
    }

    private void WriteLayer(Layer layer, int handle)
    {
        string name = tables.LayerName(layer.Name);
        Entry("Layer", name, handle);
        ColourWriter.Write(pairs, layer.Colour ?? Palette.At(Palette.Foreground), switchedOff: !layer.IsVisible);
        pairs.Text(6, tables.LineTypeName(layer.LineType));
        if (IsR12)
        {
            return;
        }

        if (DxfLayers.IsNeverPlotted(name))
        {
            pairs.Integer(290, 0);
        }

        int weight = layer.LineWeight is double millimetres ? DxfLineWeights.Nearest(millimetres) : DxfLineWeights.Default;
        pairs.Integer(370, weight).Handle(390, NormalPlotStyle);
    }

    private void Section(string name, Action writeContent)
    {
        pairs.Text(0, "SECTION").Text(2, name);
        writeContent();
        pairs.Text(0, "ENDSEC");
    }

    private void Class(string type, string className, int instances = 1, bool isEntity = false)
    {
        pairs.Text(0, "CLASS").Text(1, type).Text(2, className).Text(3, "ObjectDBX Classes").Integer(90, 0);
        if (pairs.Version >= DxfVersion.R2004)
        {
            pairs.Integer(91, instances);
        }

        pairs.Integer(280, 0).Integer(281, isEntity ? 1 : 0);
    }

    private void Table<T>(string name, IReadOnlyList<T> entries, Action<T> writeEntry)
    {
        _table = (name, _nextHandle++);
        pairs.Text(0, "TABLE").Text(2, name).Handle(5, _table.Handle).Handle(330, 0).Subclass("AcDbSymbolTable");
        pairs.Integer(70, Math.Min(entries.Count, short.MaxValue));
        if (name == "DIMSTYLE")
        {
            pairs.Subclass("AcDbDimStyleTable");
        }

        foreach (T entry in entries)
        {
            writeEntry(entry);
        }

        pairs.Text(0, "ENDTAB");
    }

    private PairWriter Entry(string subclass, string name, int? handle = null)
    {
        pairs.Text(0, _table.Name).Handle(_table.Name == "DIMSTYLE" ? 105 : 5, handle ?? _nextHandle++).Handle(330, _table.Handle);
        return pairs.Subclass("AcDbSymbolTableRecord").Subclass($"AcDb{subclass}TableRecord").Text(2, name).Integer(70, 0);
    }

    private void Block(string name, int owner)
    {
        Mark("BLOCK", "AcDbBlockBegin").Text(2, name).Integer(70, 0).Point(10, Point3.Origin).Text(3, name).Text(1, "");
        Mark("ENDBLK", "AcDbBlockEnd");

        PairWriter Mark(string type, string subclass) =>
            pairs.Text(0, type).Handle(5, _nextHandle++).Handle(330, owner)
                .Subclass("AcDbEntity").Text(8, Layer.DefaultName).Subclass(subclass);
    }

    private PairWriter Dictionary(string type, int handle, int owner) =>
        pairs.Text(0, type).Handle(5, handle).Handle(330, owner).Subclass("AcDbDictionary").Integer(281, 1);
}
