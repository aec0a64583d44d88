namespace CadSplines.Interchange.Iges;

/// <summary>The colours of a file: numbers, and definitions of type 314.</summary>
internal sealed class ColourTable(AttributeRecords records, UnreadAttributes unread)
{
    private readonly Dictionary<int, Colour?> _colours = [];

    /// <summary>The colour of a directory field; null if it gives none.</summary>
    public Colour? Of(int field)
    {
        if (!_colours.TryGetValue(field, out Colour? colour))
        {
            colour = field >= 0 ? IgesColours.OfNumber(field) : records.Read(-field, EntityType.ColourDefinition, "colour", ReadDefinition);
            _colours.Add(field, colour);
        }

        return colour;
    }

    private Colour? ReadDefinition(Parameters parameters)
    {
        Colour colour = new(NextChannel(), NextChannel(), NextChannel());

        // A number there starts the lists of pointers.
        bool hasName = parameters.Text().Any(char.IsLetter);
        if (hasName)
        {
            unread.Add(AttributeLoss.ColourNames, parameters.Entry.Number);
        }

        return colour;

        byte NextChannel() => IgesColours.FromPercent(parameters.Real());
    }
}
