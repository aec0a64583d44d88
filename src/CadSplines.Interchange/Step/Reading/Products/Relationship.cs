namespace CadSplines.Interchange.Step;

/// <summary>Two representations that share a space or, given a transformation, of which one is placed in the other.</summary>
/// <param name="Source">The REPRESENTATION_RELATIONSHIP.</param>
/// <param name="First">By the standard, the child.</param>
/// <param name="Second">By the standard, the parent.</param>
/// <param name="Transformation">From the first to the second.</param>
internal sealed record Relationship(Instance Source, Representation First, Representation Second, Instance? Transformation)
{
    /// <exception cref="BrokenInstanceException">The instance or one of its representations is broken.</exception>
    public static Relationship Read(Instance instance, StepSource source)
    {
        Parameters attributes = instance.Read("REPRESENTATION_RELATIONSHIP", "REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION").Skip(2);
        Representation first = source.RepresentationOf(attributes.Reference()), second = source.RepresentationOf(attributes.Reference());
        return new(instance, first, second, attributes.OptionalReference());
    }

    /// <summary>The map from the child's space to the parent's.</summary>
    /// <param name="isParentFirst">Whether the writer has swapped the representations, as SolidWorks does.</param>
    /// <param name="units">The file's units.</param>
    public Transform3 Placement(bool isParentFirst, UnitTable units)
    {
        if (Transformation is not { } transformation)
        {
            return Transform3.Identity;
        }

        if (!transformation.Is("ITEM_DEFINED_TRANSFORMATION"))
        {
            Transform3 map = Placements.Map(transformation, units.Of(Second));
            return isParentFirst ? Between(map, Transform3.Identity, transformation) : map;
        }

        Parameters attributes = transformation.Read("ITEM_DEFINED_TRANSFORMATION").Skip(2);
        Instance firstFrame = attributes.Reference(), secondFrame = attributes.Reference();

        // HOOPS swaps the frames alone. A frame that both representations list, or neither, tells nothing.
        if (LeaningToFirst(firstFrame) < LeaningToFirst(secondFrame))
        {
            (firstFrame, secondFrame) = (secondFrame, firstFrame);
        }

        Transform3 inFirst = Placements.Map(firstFrame, units.Of(First)), inSecond = Placements.Map(secondFrame, units.Of(Second));
        return isParentFirst ? Between(inSecond, inFirst, transformation) : Between(inFirst, inSecond, transformation);
    }

    /// <summary>The map that takes one frame to another. Between equal frames it is the identity to the last bit.</summary>
    public static Transform3 Between(Transform3 from, Transform3 to, Instance placer)
    {
        if (from == to)
        {
            return Transform3.Identity;
        }

        return from.TryInvert(out Transform3 inverse)
            ? to * inverse
            : throw placer.Broken(DiagnosticCodes.Geometry, "The frame that it starts from is flat.");
    }

    private int LeaningToFirst(Instance frame) => (First.Lists(frame) ? 1 : 0) - (Second.Lists(frame) ? 1 : 0);
}
