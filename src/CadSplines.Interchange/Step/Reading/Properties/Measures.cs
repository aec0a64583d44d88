namespace CadSplines.Interchange.Step;

/// <summary>The validation properties of one owner, in the model's unit and in the space of the part that states them.</summary>
internal readonly record struct Measures(double? Volume, double? Area, Point3? Centroid)
{
    /// <summary>A writer that has measured nothing may still state zeros, with the origin as the centroid.</summary>
    public Measures WithoutZeros()
    {
        double? volume = Volume == 0 ? null : Volume, area = Area == 0 ? null : Area;
        bool isUnmeasured = (Volume == 0 || Area == 0) && volume is null && area is null;
        bool isCentroidOfNothing = isUnmeasured || (Volume == 0 && Centroid == Point3.Origin);
        return new(volume, area, isCentroidOfNothing ? null : Centroid);
    }
}
