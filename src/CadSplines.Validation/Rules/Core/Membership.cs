namespace CadSplines.Validation.Rules;

/// <summary>What is known of the body of a face, for telling a copy from a face that a body needs.</summary>
/// <param name="Solid">One object for all faces of a solid or of a stated shell; null for any other entity.</param>
/// <param name="IsUnjoined">Whether it is a shell by itself, as sewing leaves a face that no other needs.</param>
internal readonly record struct Membership(object? Solid, bool IsUnjoined);
