namespace CadSplines.Interchange.Dxf;

/// <summary>What an INSERT states: a block, and where its one copy or its array of copies goes.</summary>
internal sealed class BlockReference
{
    private readonly Transform3 _frame;
    private readonly Transform3 _scaling;
    private readonly double _columnStep, _rowStep;
    private readonly int _columns, _rows;

    private BlockReference(string name, Groups groups, Vec3 scale)
    {
        Name = name;
        (double cosine, double sine) = UnitArc.PointAt(groups.Real(50, 0) % 360 * ConicReader.Degree);
        _frame = new Ocs(groups.Normal).ToWorld()
            * Transform3.FromAxes(groups.PointOrOrigin(10), new(cosine, sine, 0), new(-sine, cosine, 0), Vec3.UnitZ);
        _scaling = Transform3.Scaling(scale.X, scale.Y, scale.Z);
        (_columnStep, _rowStep) = (groups.Real(44, 0), groups.Real(45, 0));

        // Copies without a step between them would lie on each other.
        _columns = _columnStep == 0 ? 1 : Math.Max(1, groups.Integer(70, 1));
        _rows = _rowStep == 0 ? 1 : Math.Max(1, groups.Integer(71, 1));
    }

    public string Name { get; }

    /// <summary>Set once the name is resolved.</summary>
    public Block? Block { get; set; }

    /// <summary>What all its copies count towards the limits.</summary>
    public ResourceCount ResourceCount => (double)_columns * _rows * Block!.ResourceCount.AtLeastOne();

    public static BlockReference Read(Groups groups, SourceEntity entity)
    {
        string name = groups.Record.Name(2) ?? throw new BrokenRecordException(DiagnosticCodes.Reference, "It names no block.");
        Vec3 scale = new(groups.Real(41, 1), groups.Real(42, 1), groups.Real(43, 1));

        // AutoCAD has no scale of 0. Programs that know no third dimension write it for Z as a matter of course.
        if (scale.X == 0 || scale.Y == 0)
        {
            entity.Warn(DiagnosticCodes.Compatibility, $"Its scale is {scale}; each 0 is read as 1.");
        }

        return new(name, groups, new(scale.X == 0 ? 1 : scale.X, scale.Y == 0 ? 1 : scale.Y, scale.Z == 0 ? 1 : scale.Z));
    }

    /// <summary>The map of each copy, row by row. An array's steps are rotated with it, but not scaled.</summary>
    public IEnumerable<Transform3> Copies()
    {
        Transform3 scaled = _scaling * Transform3.Translation(Point3.Origin - Block!.BasePoint);
        for (int row = 0; row < _rows; row++)
        {
            for (int column = 0; column < _columns; column++)
            {
                yield return _frame * Transform3.Translation(new(column * _columnStep, row * _rowStep, 0)) * scaled;
            }
        }
    }
}
