using System.Text;
using System.Xml;

namespace CadSplines.Interchange.Svg;

/// <summary>Writes the XML of an SVG. Names and text are escaped, so that none can become markup.</summary>
internal sealed class SvgDocument : IDisposable
{
    private const string SvgNamespace = "http://www.w3.org/2000/svg";
    private const string InkscapeNamespace = "http://www.inkscape.org/namespaces/inkscape";

    private readonly XmlWriter _xml;
    private readonly double _quantum;

    /// <summary>Opens the root, with strokes that are round at ends and corners, and no fill.</summary>
    /// <param name="stream">Where to write. It is left open.</param>
    /// <param name="size">The width and the height in the page's units.</param>
    /// <param name="quantum">What numbers are rounded to.</param>
    /// <param name="unit">The unit on paper: mm or in.</param>
    /// <param name="perUnit">How many of the page's units make one on paper.</param>
    public SvgDocument(Stream stream, Point2 size, double quantum, string unit, double perUnit = 1)
    {
        _quantum = quantum;
        _xml = XmlWriter.Create(stream, new()
        {
            Encoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false),
            Indent = true,
            NewLineChars = "\n",
            NewLineHandling = NewLineHandling.Entitize,
        });
        Open("svg").Set("xmlns", SvgNamespace);
        _xml.WriteAttributeString("xmlns", "inkscape", null, InkscapeNamespace);
        Set("version", "1.1").Set("width", Number(size.X / perUnit) + unit).Set("height", Number(size.Y / perUnit) + unit);
        Set("viewBox", $"0 0 {Number(size.X)} {Number(size.Y)}");
        Set("fill", "none").Set("stroke-linecap", "round").Set("stroke-linejoin", "round");
    }

    public SvgDocument Open(string element)
    {
        _xml.WriteStartElement(element, SvgNamespace);
        return this;
    }

    /// <summary>Adds an attribute, unless its value is null.</summary>
    public SvgDocument Set(string name, string? value)
    {
        if (value is not null)
        {
            _xml.WriteAttributeString(name, value);
        }

        return this;
    }

    public SvgDocument Set(string name, double value) => Set(name, Number(value));

    /// <summary>Adds an attribute whose value comes from the model, and may hold any character.</summary>
    public SvgDocument SetText(string name, string text) => Set(name, Legal(text));

    /// <summary>Makes the open group a layer to Inkscape and to the programs that follow it.</summary>
    public SvgDocument AsLayer(string name)
    {
        _xml.WriteAttributeString("groupmode", InkscapeNamespace, "layer");
        return Label(name);
    }

    public SvgDocument Label(string name)
    {
        _xml.WriteAttributeString("label", InkscapeNamespace, Legal(name));
        return this;
    }

    public SvgDocument Text(string text)
    {
        _xml.WriteString(Legal(text));
        return this;
    }

    public SvgDocument Circle(Point2 centre, double radius) => Open("circle").Set("cx", centre.X).Set("cy", centre.Y).Set("r", radius);

    public SvgDocument Close()
    {
        _xml.WriteEndElement();
        return this;
    }

    /// <summary>Closes what is open.</summary>
    public void Dispose() => _xml.Dispose();

    // XML 1.0 has no way at all to hold most controls or half a surrogate pair, so they are spelt as in DXF.
    private static string Legal(string text)
    {
        StringBuilder legal = new(text.Length);
        for (int i = 0; i < text.Length; i++)
        {
            if (char.IsSurrogatePair(text, i))
            {
                legal.Append(text, i, 2);
                i++;
            }
            else if (XmlConvert.IsXmlChar(text[i]))
            {
                legal.Append(text[i]);
            }
            else
            {
                legal.Append("\\U+").Append(Invariant($"{(int)text[i]:X4}"));
            }
        }

        return legal.ToString();
    }

    private string Number(double value) => Page.Number(value, _quantum);
}
