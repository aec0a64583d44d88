namespace CadSplines.Interchange.Iges;

/// <summary>The last two digits of an entity's status: whose font, level, blank status, weight and colour its parts have.</summary>
internal enum HierarchyStatus
{
    /// <summary>The entity's.</summary>
    TopDown = 0,

    /// <summary>Their own.</summary>
    Defer = 1,

    /// <summary>A property of the entity, 406 form 10, decides for each attribute.</summary>
    ByProperty = 2,
}
