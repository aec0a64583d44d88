using CadSplines.Interchange.Dxf;
using CadSplines.Interchange.Iges;
using CadSplines.Interchange.Json;
using CadSplines.Interchange.Obj;
using CadSplines.Interchange.Step;
using CadSplines.Interchange.Stl;
using CadSplines.Interchange.Svg;

namespace CadSplines.Interchange;

/// <summary>The one place that knows every format.</summary>
internal static class Formats
{
    private static readonly Entry[] Table =
    [
        new(CadFormat.Dxf, [".dxf"], DxfWriter.Write, options => new(DxfWriter.NameOf(options))
        {
            CanName = unit => DxfWriter.CanName(unit, options),
            Faces = FaceSupport.None,
            Meshes = MeshSupport.Indexed,
        }),
        new(CadFormat.Iges, [".igs", ".iges"], IgesWriter.Write, _ => new("IGES") { CanName = IgesWriter.CanName }),
        new(CadFormat.Step, [".step", ".stp"], StepWriter.Write, _ => new("STEP")
        {
            CanName = StepWriter.CanName,
            KeepsAssembly = true,
            DefaultSolids = SolidOutput.Brep,
        }),
        new(CadFormat.Json, [".json"], JsonModelWriter.Write, _ => new("JSON") { KeepsAssembly = true }),
        new(CadFormat.Stl, [".stl"], StlWriter.Write, _ => new("STL")
        {
            Faces = FaceSupport.Triangles,
            Curves = CurveSupport.None,
            Meshes = MeshSupport.SinglePrecisionSoup,
        }),
        new(CadFormat.Obj, [".obj"], ObjWriter.Write, _ => new("OBJ") { Faces = FaceSupport.Triangles, Curves = CurveSupport.Polylines }),
        new(CadFormat.Svg, [".svg"], SvgWriter.Write, options => new("SVG")
        {
            CanName = SvgWriter.CanName,
            // The writer takes faces so as to join their boundaries into loops, unless those curves are to be converted first.
            Faces = options.Curves == CurveOutput.Keep ? FaceSupport.Nurbs : FaceSupport.None,
        }),
    ];

    public static CadFormat? OfExtension(string extension)
    {
        string lowerCase = extension.ToLowerInvariant();
        return Array.Find(Table, entry => entry.Extensions.Contains(lowerCase))?.Format;
    }

    /// <summary>The name of the CAD format that content opens with, whether or not it is read; null for JSON and any other.</summary>
    public static string? NameByContent(ReadOnlySpan<byte> opening) => ForeignFormats.CadFormatOf(opening) ?? opening switch
    {
        _ when StepReader.Recognises(opening) => "STEP",
        _ when IgesReader.OpensRegularly(opening) => "IGES",
        _ when DxfReader.Recognises(opening) => "DXF",
        _ => null,
    };

    public static ReadResult Read(ContentWindow content, ReadContext context)
    {
        ReadOnlySpan<byte> opening = content.From(0, ContentWindow.Step);
        if (PackedStep.MayBe(opening))
        {
            ReadOnlyMemory<byte> packed = content.Whole(context.Limits, context.Meter);
            ReadOnlyMemory<byte>? step = PackedStep.Unpack(packed, context);
            StepReader.Read(step ?? throw new CadFileException(ForeignFormats.Refusal(packed.Span)!), context);
            return context.ToResult(CadFormat.Step);
        }

        if (ForeignFormats.Refusal(opening) is { } refusal)
        {
            throw new CadFileException(refusal);
        }

        if (StepReader.Recognises(opening))
        {
            StepReader.Read(content.Whole(context.Limits, context.Meter), context);
            return context.ToResult(CadFormat.Step);
        }

        // A regular IGES line is no group code. Testing for it first spares an IGES file the start of the DXF reader.
        if (!IgesReader.OpensRegularly(opening) && DxfReader.Recognises(opening))
        {
            DxfReader.Read(content, context);
            return context.ToResult(CadFormat.Dxf);
        }

        // IGES is known by letters in column 73, which a long line of another format may have by chance.
        // Its Start section is free text and may open with a brace, but hardly with a JSON name after it.
        if (!JsonModelReader.OpensWithName(opening) && IgesReader.Recognises(opening))
        {
            IgesReader.Read(content.Whole(context.Limits, context.Meter), context);
            return context.ToResult(CadFormat.Iges);
        }

        if (JsonModelReader.Recognises(opening))
        {
            JsonModelReader.Read(content.Whole(context.Limits, context.Meter), context);
            return context.ToResult(CadFormat.Json);
        }

        bool isEmpty = NumberText.Trim(opening).IsEmpty && NumberText.Trim(content.Whole(context.Limits, context.Meter).Span).IsEmpty;
        throw new CadFileException(isEmpty ? "The file is empty." : ForeignFormats.RefusalOfUnknown(opening));
    }

    public static ConversionReport Write(CadModel model, Stream stream, CadFormat format, WriteOptions options, ProgressMeter meter)
    {
        Guard.Defined(format);
        Entry entry = Array.Find(Table, entry => entry.Format == format)
            ?? throw new NotSupportedException($"The format {format} has no writer.");
        return WritePipeline.Run(model, options, entry.Capabilities(options), meter, context => entry.Write(context, stream));
    }

    private sealed record Entry(
        CadFormat Format, string[] Extensions, Action<WriteContext, Stream> Write, Func<WriteOptions, FormatCapabilities> Capabilities);
}
