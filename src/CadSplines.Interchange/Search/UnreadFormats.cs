namespace CadSplines.Interchange;

/// <summary>The CAD formats that are not read, by their extensions. A search names such files, so that none passes for checked.</summary>
internal static class UnreadFormats
{
    private static readonly (string Name, string[] Extensions)[] Table =
    [
        ("STEP-XML", [".stpx", ".stpxz"]),
        ("DWG", [".dwg", ".dwt"]),
        ("DWF", [".dwf", ".dwfx"]),
        ("DXB", [".dxb"]),
        ("DGN", [".dgn"]),
        ("3DM", [".3dm"]),
        ("ACIS", [".sat", ".sab"]),
        ("Parasolid", [".x_t", ".x_b", ".xmt_txt", ".xmt_bin"]),
        ("SolidWorks", [".sldprt", ".sldasm", ".slddrw"]),
        ("Inventor", [".ipt", ".iam", ".idw"]),
        ("CATIA", [".catpart", ".catproduct", ".catdrawing", ".cgr", ".3dxml", ".model"]),
        ("Creo, NX or Solid Edge", [".prt", ".asm", ".drw", ".par", ".psm", ".dft"]),
        ("Fusion", [".f3d", ".f3z"]),
        ("FreeCAD", [".fcstd"]),
        ("Open CASCADE", [".brep"]),
        ("Revit", [".rvt", ".rfa"]),
        ("SketchUp", [".skp"]),
        ("IFC", [".ifc"]),
        ("JT", [".jt"]),
        ("VDA-FS", [".vda"]),
        ("STL", [".stl"]),
        ("OBJ", [".obj"]),
        ("3MF", [".3mf"]),
    ];

    private static readonly string[] Compressed = [".gz", ".bz2", ".xz", ".zip", ".7z"];

    /// <summary>The format of a file that no extension marks as readable; null if it is no CAD file.</summary>
    public static string? Of(string path)
    {
        string extension = Path.GetExtension(path).ToLowerInvariant(), stem = Path.GetFileNameWithoutExtension(path);
        if (Compressed.Contains(extension))
        {
            return (NameOf(stem) ?? ReadableNameOf(stem)) is { } inner ? "compressed " + inner : null;
        }

        // Creo numbers the versions of a file, as in bracket.prt.3.
        bool isVersion = extension.Length > 1 && extension.Skip(1).All(char.IsDigit);
        return NameOf(path) ?? (isVersion ? NameOf(stem) : null);
    }

    private static string? NameOf(string path)
    {
        string extension = Path.GetExtension(path).ToLowerInvariant();
        return Array.Find(Table, format => format.Extensions.Contains(extension)).Name;
    }

    private static string? ReadableNameOf(string path) => CadFile.FormatOf(path) switch
    {
        CadFormat.Dxf => "DXF",
        CadFormat.Iges => "IGES",
        CadFormat.Step => "STEP",
        _ => null,
    };
}
