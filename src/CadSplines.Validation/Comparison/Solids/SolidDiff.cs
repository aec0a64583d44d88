namespace CadSplines.Validation;

/// <summary>How one solid compares with the other model. Volumes are in the first model's unit.</summary>
public sealed class SolidDiff
{
    internal SolidDiff(SolidFate fate, SolidBody? first, SolidBody? second) => (Fate, First, Second) = (fate, first, second);

    /// <summary>What became of it.</summary>
    public SolidFate Fate { get; }

    /// <summary>The solid in the first model; null if that has none.</summary>
    public SolidBody? First { get; }

    /// <summary>The solid in the second model with which it shares the most faces; null if there is none.</summary>
    public SolidBody? Second { get; }

    /// <summary>The volume of <see cref="First"/>; null unless both models have the solid, and this one has an inside.</summary>
    public double? FirstVolume { get; internal init; }

    /// <summary>The same for <see cref="Second"/>.</summary>
    public double? SecondVolume { get; internal init; }

    /// <summary>How far the two volumes may differ: by the tolerance times the area, and by their own errors.</summary>
    public double? VolumeTolerance { get; internal init; }

    /// <summary>Whether it is no difference between the models: it was kept, or only its faces are compared.</summary>
    public bool IsSame => Fate is SolidFate.Kept or SolidFate.Loose;

    internal SolidDiff WithFirst(SolidBody first) =>
        new(Fate, first, Second) { FirstVolume = FirstVolume, SecondVolume = SecondVolume, VolumeTolerance = VolumeTolerance };
}
