namespace CadSplines.Interchange.Step;

/// <summary>An edge, a face or a shell, with the sense that the oriented instances round it give it.</summary>
internal readonly record struct Oriented(Instance Element, bool IsReversed)
{
    /// <summary>The schema allows one. A few more do no harm, and a cycle must end.</summary>
    private const int MostWrappers = 8;

    public static Oriented Edge(Instance listed) => Unwrap(listed, "ORIENTED_EDGE", "EDGE", derivedAttributes: 2);

    public static Oriented Face(Instance listed) => Unwrap(listed, "ORIENTED_FACE", "FACE", derivedAttributes: 1);

    public static Oriented Shell(Instance listed)
    {
        string wrapper = listed.Is("ORIENTED_OPEN_SHELL") ? "ORIENTED_OPEN_SHELL" : "ORIENTED_CLOSED_SHELL";
        return Unwrap(listed, wrapper, "CONNECTED_FACE_SET", derivedAttributes: 1);
    }

    private static Oriented Unwrap(Instance listed, string wrapper, string supertype, int derivedAttributes)
    {
        Oriented oriented = new(listed, IsReversed: false);
        for (int depth = 0; oriented.Element.Is(wrapper); depth++)
        {
            if (depth == MostWrappers)
            {
                string message = Invariant($"It is oriented in a cycle, or more than {MostWrappers} times over.");
                throw listed.Broken(DiagnosticCodes.Reference, message);
            }

            Parameters parameters = oriented.Element.Read("REPRESENTATION_ITEM", supertype, wrapper).Skip(1 + derivedAttributes);
            Instance element = parameters.Reference();
            bool keepsSense = parameters.Flag();
            oriented = new Oriented(element, keepsSense ? oriented.IsReversed : !oriented.IsReversed);
        }

        return oriented;
    }
}
