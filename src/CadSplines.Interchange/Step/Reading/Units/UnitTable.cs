namespace CadSplines.Interchange.Step;

/// <summary>Chooses the model's unit, and gives the units of each representation in it.</summary>
internal sealed class UnitTable
{
    private readonly ReadContext _context;
    private readonly Dictionary<Instance, ContextUnits> _contexts = [];

    /// <param name="shapes">The representations that may hold geometry.</param>
    /// <param name="contexts">All contexts that assign units.</param>
    /// <param name="context">The model, which is given its unit.</param>
    public UnitTable(IReadOnlyList<Representation> shapes, IReadOnlyList<Instance> contexts, ReadContext context)
    {
        _context = context;
        DefaultContext = shapes
            .Where(shape => Stated(shape.Context).Millimetres is not null)
            .GroupBy(shape => Stated(shape.Context).Millimetres)
            .OrderByDescending(alike => alike.Sum(shape => (long)shape.Geometry.Length))
            .Select(alike => alike.First().Context)
            .Concat(contexts.Where(each => Stated(each).Millimetres is not null).Select(each => (Instance?)each))
            .FirstOrDefault();
        context.Unit = ContextUnits.NamedUnit(Stated(DefaultContext).Millimetres ?? 1) ?? LengthUnit.Millimetre;
    }

    public UnitSizes Sizes { get; } = new();

    /// <summary>A context that has the unit of most of the geometry; null if none states a unit of length.</summary>
    public Instance? DefaultContext { get; }

    /// <summary>A caller who names the unit overrules every representation, so nothing is scaled then.</summary>
    public StepUnits Of(Representation representation)
    {
        ContextUnits stated = Stated(representation.Context);
        double length = _context.Options.AssumeUnit is null ? MillimetresOf(representation) / _context.Unit.Millimetres() : 1;
        return new StepUnits(length, stated.Radians ?? 1, stated.Uncertainty / MillimetresOf(representation) * length);
    }

    /// <summary>A length, an area or a volume that a representation holds, in the model's unit.</summary>
    public double InModelUnit(UnitSize measure, Representation holder) =>
        measure.Factor * Math.Pow(Of(holder).Length / MillimetresOf(holder), measure.LengthPower);

    /// <summary>Gives the model its resolution, and says what was assumed or converted.</summary>
    /// <param name="read">The representations whose geometry was read.</param>
    public void Finish(IEnumerable<Representation> read)
    {
        List<Representation> all = [.. read.Distinct()];
        _context.Resolution = all.Select(representation => Of(representation).Uncertainty).DefaultIfEmpty().Max();
        if (_context.Options.AssumeUnit is null)
        {
            NoteLack(all, stated => stated.Millimetres, "length", _context.Unit.Symbol());
            NoteConversion(all);
        }

        // Without any unit, the one warning will do.
        NoteLack(all.FindAll(each => Stated(each.Context).Millimetres is not null), stated => stated.Radians, "angle", "the radian");
    }

    private double MillimetresOf(Representation representation) =>
        Stated(representation.Context).Millimetres ?? _context.Unit.Millimetres();

    private ContextUnits Stated(Instance? context)
    {
        if (context is not { } instance)
        {
            return ContextUnits.None;
        }

        return _contexts.TryGetValue(instance, out ContextUnits? units) ? units : _contexts[instance] = ContextUnits.Read(instance, Sizes);
    }

    private void NoteLack(List<Representation> read, Func<ContextUnits, double?> unitOf, string quantity, string assumed)
    {
        if (read.FindAll(representation => unitOf(Stated(representation.Context)) is null) is [Representation first, ..] lacking)
        {
            string others = lacking.Count > 1 ? Invariant($" and {lacking.Count - 1} more") : "";
            string cause = Stated(first.Context).Fault is { } fault ? " " + fault.MessageFor(first.Source) : "";
            string message = $"No unit of {quantity} is stated for {first.Source}{others}, so {assumed} is assumed.{cause}";
            _context.Log.Note(Severity.Warning, DiagnosticCodes.Units, message);
        }
    }

    private void NoteConversion(List<Representation> read)
    {
        string[] others = [.. read.Where(each => Of(each).Length != 1).Select(MillimetresOf).Distinct().Select(NameOf)];
        if (others.Length > 0)
        {
            const int MostNamed = 5;
            string names = string.Join(", ", others.Take(MostNamed)) + (others.Length > MostNamed ? " and others" : "");
            _context.Log.Note(Severity.Info, DiagnosticCodes.Units, $"The geometry in {names} is converted to {_context.Unit.Symbol()}.");
        }

        static string NameOf(double millimetres) =>
            ContextUnits.NamedUnit(millimetres)?.Symbol() ?? Invariant($"units of {millimetres} mm");
    }
}
