namespace CadSplines.Interchange.Step;

/// <summary>Adds pcurves to the edges of those faces of a shell on to which a reader could not project them.</summary>
internal sealed class PcurveWriter(Part21Writer file)
{
    /// <summary>The schema gives a curve room for no more surfaces.</summary>
    private const int MostPcurves = 2;

    private readonly SplineWriter _splines = new(file, PlacementWriter.InParameterSpace(file));
    private readonly Dictionary<int, List<(int Pcurve, int Surface)>> _ofEdge = [];
    private int? _context;

    /// <summary>Writes a face's pcurves, each in the direction of its edge.</summary>
    public void Add(BrepFace face, int surface)
    {
        int context = _context ??= file.BeginComplex("GEOMETRIC_REPRESENTATION_CONTEXT"u8).Integer(2)
            .Part("PARAMETRIC_REPRESENTATION_CONTEXT"u8).Part("REPRESENTATION_CONTEXT"u8).Text("").Text("2D").End();

        // Of the two sides of a seam, the one that runs with the edge comes first.
        foreach (BrepCoedge step in face.Loops.SelectMany(loop => loop).OrderBy(step => step.IsReversed))
        {
            if (step.Edge is not int edge || WrittenForm.StretchesOf(step.Pcurve) is not [var unbroken])
            {
                continue;
            }

            if (!_ofEdge.TryGetValue(edge, out List<(int, int)>? pcurves))
            {
                _ofEdge.Add(edge, pcurves = []);
            }

            if (pcurves.Count < MostPcurves)
            {
                int curve = _splines.Add(step.IsReversed ? unbroken.Reverse() : unbroken, name: null);
                int definition = file.BeginNamed("DEFINITIONAL_REPRESENTATION"u8).ListOf(curve).Reference(context).End();
                pcurves.Add((file.BeginNamed("PCURVE"u8).Reference(surface).Reference(definition).End(), surface));
            }
        }
    }

    public bool HasAny(int edge) => _ofEdge.ContainsKey(edge);

    /// <summary>The geometry of an edge: its 3D curve together with its pcurves, or alone if it has none.</summary>
    public int GeometryOf(int edge, int spaceCurve)
    {
        if (!_ofEdge.TryGetValue(edge, out List<(int Pcurve, int Surface)>? pcurves))
        {
            return spaceCurve;
        }

        bool isSeam = pcurves is [var one, var other] && one.Surface == other.Surface;
        return file.BeginNamed(isSeam ? "SEAM_CURVE"u8 : "SURFACE_CURVE"u8).Reference(spaceCurve)
            .ListOf([.. pcurves.Select(use => use.Pcurve)]).Token(".CURVE_3D."u8).End();
    }
}
