namespace CadSplines.Interchange.Iges;

/// <summary>What reading an entity gives: geometry to which the entity's matrix can be applied.</summary>
internal interface ITransformable<out T>
{
    T Transform(Transform3 map);
}
