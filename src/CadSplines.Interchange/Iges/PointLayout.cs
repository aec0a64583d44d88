namespace CadSplines.Interchange.Iges;

/// <summary>How a point list, type 106, states its points.</summary>
internal enum PointLayout
{
    /// <summary>One z for all, and then x and y of each.</summary>
    Pairs = 1,

    /// <summary>x, y and z of each.</summary>
    Triples = 2,

    /// <summary>x, y and z of each, and a vector.</summary>
    Sextuples = 3,
}
