namespace CadSplines.Interchange.Iges;

/// <summary>What an entity was read as, and beside it the entity's attributes.</summary>
internal readonly record struct Attributed<T>(T Value, DirectoryAttributes Attributes);
