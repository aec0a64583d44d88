using System.Globalization;

namespace CadSplines.Interchange.Iges;

/// <summary>Writes line types as line fonts: by number if IGES has that very font, and otherwise as a named 304 of form 2.</summary>
/// <param name="file">The file.</param>
/// <param name="model">The model whose line types are written.</param>
/// <param name="addName">Adds a name property, and gives the pointer to it.</param>
internal sealed class LineFontWriter(IgesFileWriter file, CadModel model, Func<string, int> addName)
{
    private const int BitsPerDigit = 4;

    private readonly Dictionary<(LineType Type, double Scale), int> _fields = [];
    private readonly Dictionary<string, LineType> _types = new(LineType.NameComparer);
    private readonly Dictionary<int, int> _codeProperties = [];

    /// <summary>The line types that were written, as the model has them.</summary>
    public IReadOnlyCollection<LineType> Written => _types.Values;

    /// <summary>The directory field for a line type at a scale, beyond that of the model.</summary>
    public int FieldOf(string? name, double scale = 1)
    {
        if (name is null || LineType.IsContinuousName(name))
        {
            return IgesFonts.Unstated;
        }

        if (!_types.TryGetValue(name, out LineType? type))
        {
            type = model.LineTypeNamed(name);
            _types.Add(name, type);
        }

        if (!_fields.TryGetValue((type, scale), out int field))
        {
            field = Define(type.Scaled(model.LineTypeScale * scale));
            _fields.Add((type, scale), field);
        }

        return field;
    }

    /// <summary>The pointer to a 406 form 19, for a line type that was read from one; otherwise null.</summary>
    public int? CodePropertyOf(string? name)
    {
        if (name is null || IgesFonts.CodeOfName(name) is not int code)
        {
            return null;
        }

        if (!_codeProperties.TryGetValue(code, out int pointer))
        {
            DirectoryEntry entry = new(EntityType.Property, EntityForm.FontCode) { IsFlaggedDependent = true, Use = EntityUse.Other };
            pointer = file.Add(entry, record => record.Integer(1).Integer(code));
            _codeProperties.Add(code, pointer);
        }

        return pointer;
    }

    /// <summary>Hexadecimal digits with a bit for each segment that is visible. The lowest bit is that of the last segment.</summary>
    private static string VisibilityOf(IReadOnlyList<double> pattern)
    {
        int[] digits = new int[(pattern.Count + BitsPerDigit - 1) / BitsPerDigit];
        for (int bit = 0; bit < pattern.Count; bit++)
        {
            int isVisible = pattern[pattern.Count - 1 - bit] >= 0 ? 1 : 0;
            digits[digits.Length - 1 - (bit / BitsPerDigit)] |= isVisible << (bit % BitsPerDigit);
        }

        return string.Concat(digits.Select(digit => digit.ToString("X", CultureInfo.InvariantCulture)));
    }

    private int Define(LineType type)
    {
        // A drawing without a table of line types has only their names.
        int number = type.Pattern.Count > 0 ? IgesFonts.NearestNumber(type) : IgesFonts.NumberForName(type.Name);
        LineType? numbered = IgesFonts.OfNumber(number, model.Unit);
        IReadOnlyList<double> pattern = type.Period > 0 ? type.Pattern : numbered?.Pattern ?? [1];
        bool isNumberedFont = numbered?.Name == type.Name && IgesFonts.AreSame(numbered.Pattern, pattern);
        return isNumberedFont ? number : -AddDefinition(type.Name, pattern, number);
    }

    /// <summary>A receiver that does not draw the pattern takes the definition's own font.</summary>
    private int AddDefinition(string name, IReadOnlyList<double> pattern, int nearestNumber)
    {
        double dot = IgesFonts.DotFraction * pattern.Sum(Math.Abs);
        double[] lengths = [.. pattern.Select(length => length == 0 ? dot : Math.Abs(length))];
        int nameProperty = addName(name);
        DirectoryEntry entry = new(EntityType.LineFontDefinition, EntityForm.PatternFont)
        {
            Font = nearestNumber,
            Use = EntityUse.Definition,
        };
        return file.Add(entry, record =>
            record.Integer(lengths.Length).Reals(lengths).Text(VisibilityOf(pattern)).Properties([nameProperty]));
    }
}
