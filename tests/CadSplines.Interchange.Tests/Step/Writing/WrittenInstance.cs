namespace CadSplines.Interchange.Tests.Step.Writing;

/// <summary>An instance of a <see cref="WrittenFile"/>. Positions count the attributes of all its parts, from 0.</summary>
internal sealed class WrittenInstance(Dictionary<string, object[]> parts)
{
    public Dictionary<string, object[]> Parts => parts;

    public string Type => Assert.Single(parts.Keys);

    public object[] Values { get; } = [.. parts.Values.SelectMany(values => values)];

    public string Name => (string)Values[0];

    public Point3 Point => List<double>(1) is [var x, var y, var z] ? new(x, y, z) : throw new InvalidDataException(Type);

    public Vec3 Direction => Point - Point3.Origin;

    /// <summary>The map of an AXIS2_PLACEMENT_3D.</summary>
    public Transform3 Frame =>
        Transform3.FromAxes(this[1].Point, this[3].Direction, this[2].Direction.Cross(this[3].Direction), this[2].Direction);

    public WrittenInstance this[int position] => (WrittenInstance)Values[position];

    public double Real(int position) => (double)Values[position];

    public bool Flag(int position) => (string)Values[position] == ".T.";

    public T[] List<T>(int position) => [.. ((object[])Values[position]).Cast<T>()];

    public WrittenInstance[] Items(int position) => List<WrittenInstance>(position);
}
