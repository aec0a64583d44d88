using System.Globalization;

namespace CadSplines.Interchange.Iges;

/// <summary>The line fonts and weights of a file. A font that is unknown or broken is read as dashed, never as solid.</summary>
internal sealed class LineStyleTable(AttributeRecords records, UnreadAttributes unread, LengthUnit unit, LineWeightSteps weightSteps)
{
    /// <summary>In millimetres. No pen is as wide: many senders state a widest line of 1, be their unit the inch or the metre.</summary>
    private const double WidestPen = 5;

    private const int BitsPerDigit = 4;

    private readonly Dictionary<int, LineType> _typeOfField = [];
    private readonly Dictionary<(int Field, int? Code), LineFont> _fonts = [];
    private readonly Dictionary<string, LineType> _typeOfName =
        new(LineType.NameComparer) { [LineType.ContinuousName] = LineType.Continuous };

    /// <summary>The line types of the fonts that were asked for.</summary>
    public List<LineType> LineTypes { get; } = [];

    private LineType Dashed => IgesFonts.OfNumber(IgesFonts.Dashed, unit)!;

    /// <summary>The font of an entity; null if it states none.</summary>
    /// <param name="field">Its directory field 4.</param>
    /// <param name="code">The code of its 406 form 19, which names the font; the field then only says what it looks like.</param>
    public LineFont? FontOf(int field, int? code = null)
    {
        if (code is null && field is IgesFonts.Unstated or IgesFonts.Solid)
        {
            return field == IgesFonts.Solid ? LineFont.Solid : null;
        }

        if (!_fonts.TryGetValue((field, code), out LineFont? font))
        {
            LineType type = TypeOf(field);
            font = Define(code is null ? type : new LineType(IgesFonts.NameOfCode(code.Value), type.Pattern));
            _fonts.Add((field, code), font);
        }

        return font;
    }

    /// <summary>The weight of an entity in millimetres; null if it states none that can be used.</summary>
    public double? WeightOf(DirectoryEntry entry)
    {
        if (entry.Weight <= 0)
        {
            return null;
        }

        double weight = weightSteps.WeightOf(entry.Weight);
        if (weightSteps.Widest > 0 && weight <= WidestPen)
        {
            return weight;
        }

        unread.Add(weightSteps.Widest > 0 ? AttributeLoss.WideWeights : AttributeLoss.WeightsWithoutWidth, entry.Number);
        return null;
    }

    /// <summary>Hexadecimal digits with a bit for each segment that is visible. The lowest bit is that of the last segment.</summary>
    private static bool[] ReadVisibility(Parameters parameters, int count)
    {
        string digits = parameters.Text().Trim();
        if (digits.Length == 0 || !digits.All(Uri.IsHexDigit))
        {
            throw new BrokenEntityException(DiagnosticCodes.Syntax, "Its pattern is not in hexadecimal digits.");
        }

        return [.. Enumerable.Range(0, count).Select(segment => IsSet(count - 1 - segment))];

        bool IsSet(int bit)
        {
            int place = digits.Length - 1 - (bit / BitsPerDigit);
            int digit = place < 0 ? 0 : int.Parse(digits[place].ToString(), NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture);
            return (digit & (1 << (bit % BitsPerDigit))) != 0;
        }
    }

    private static double[] ReadSegments(Parameters parameters)
    {
        double[] lengths = parameters.Reals(parameters.Count("segments"));
        bool[] isVisible = ReadVisibility(parameters, lengths.Length);
        double period = lengths.Sum();
        if (period is not (> 0 and <= Real.Largest) || Array.Exists(lengths, length => length < 0))
        {
            throw new BrokenEntityException(DiagnosticCodes.Geometry, "The lengths of its segments are not positive and finite.");
        }

        // A definition needs a segment, so a single dash stands for a line type without a pattern.
        return isVisible is [true] ? [] : [.. lengths.Select((length, i) => isVisible[i] ? Dash(length) : -length)];

        double Dash(double length) => length <= IgesFonts.DotFraction * period ? 0 : length;
    }

    /// <summary>The factor by which one pattern stretches another; null if their shapes differ.</summary>
    private static double? StretchOf(LineType type, LineType original)
    {
        double factor = type.Period > 0 && original.Period > 0 ? type.Period / original.Period : 1;
        return LineType.IsScale(factor) && IgesFonts.AreSame(type.Pattern, original.Scaled(factor).Pattern) ? factor : null;
    }

    private LineType TypeOf(int field)
    {
        if (!_typeOfField.TryGetValue(field, out LineType? type))
        {
            type = field < 0
                ? records.Read(-field, EntityType.LineFontDefinition, "line font", ReadDefinition)
                : IgesFonts.OfNumber(field, unit);
            type ??= Dashed;
            _typeOfField.Add(field, type);
        }

        if (field > IgesFonts.Dotted)
        {
            unread.Add(AttributeLoss.FontNumbers, field);
        }

        return type;
    }

    private LineType ReadDefinition(Parameters parameters)
    {
        DirectoryEntry entry = parameters.Entry;
        IEnumerable<double> pattern = entry.Form == EntityForm.TemplateFont ? ReadTemplate(parameters) : ReadSegments(parameters);
        return new LineType(records.NameOf(entry, parameters.Properties()) ?? Invariant($"FONT_D{entry.Number}"), pattern);
    }

    /// <summary>A line type has no figures. The definition's own font is the one that the sender finds nearest.</summary>
    private IReadOnlyList<double> ReadTemplate(Parameters parameters)
    {
        // The orientation, the subfigure, its spacing and its scale.
        parameters.Skip(4);
        unread.Add(AttributeLoss.FontFigures, parameters.Entry.Number);
        return (IgesFonts.OfNumber(parameters.Entry.Font, unit) ?? Dashed).Pattern;
    }

    /// <summary>Fonts of one name and shape are one line type at several scales. A number tells other fonts of that name apart.</summary>
    private LineFont Define(LineType type)
    {
        if (_typeOfName.TryGetValue(type.Name, out LineType? namesake) && StretchOf(type, namesake) is double scale)
        {
            return new LineFont(namesake.Name, scale);
        }

        string unique = type.Name;
        while (_typeOfName.ContainsKey(unique))
        {
            unique += Invariant($"_{_typeOfName.Count}");
        }

        LineType named = new(unique, type.Pattern);
        _typeOfName.Add(unique, named);
        LineTypes.Add(named);
        return new LineFont(unique);
    }
}
