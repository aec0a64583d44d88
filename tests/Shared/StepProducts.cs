using System.Text;
using static System.FormattableString;

namespace CadSplines.Testing;

/// <summary>Writes the text of a STEP file of products and assemblies. Each call adds instances, and gives the name of the last.</summary>
internal sealed class StepProducts
{
    private readonly StringBuilder _data = new();
    private int _count;

    public StepProducts()
    {
        Millimetre = SiLength(".MILLI.");
        Radian = Add("(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.))");
        Space = Context(Millimetre);
        Origin = Frame(0, 0, 0);
    }

    public string Millimetre { get; }

    public string Radian { get; }

    /// <summary>A context in millimetres.</summary>
    public string Space { get; }

    /// <summary>The frame at the origin, which every product's shape lists.</summary>
    public string Origin { get; }

    /// <summary>The name that an instance will have, so many further on.</summary>
    public string Ahead(int instances = 1) => $"#{_count + instances}";

    public string Add(string instance)
    {
        _data.Append(Invariant($"#{++_count}={instance};\n"));
        return $"#{_count}";
    }

    public string SiLength(string prefix) => Add($"(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT({prefix},.METRE.))");

    public string Converted(string name, double factor, string unit)
    {
        string measure = Add(Invariant($"LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE({factor}),{unit})"));
        return Add($"(CONVERSION_BASED_UNIT('{name}',{measure})LENGTH_UNIT()NAMED_UNIT($))");
    }

    public string Context(string length, string angle = null, string uncertainty = "") => Add(
        $"(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT(({uncertainty}))"
        + $"GLOBAL_UNIT_ASSIGNED_CONTEXT(({angle ?? Radian},{length}))REPRESENTATION_CONTEXT('',''))");

    public string Point(double x, double y, double z, string name = "") => Add(Invariant($"CARTESIAN_POINT('{name}',({x},{y},{z}))"));

    public string Direction(string ratios) => Add($"DIRECTION('',({ratios}))");

    public string Frame(double x, double y, double z, string xAxis = "1,0,0") =>
        Add($"AXIS2_PLACEMENT_3D('',{Point(x, y, z)},{Direction("0,0,1")},{Direction(xAxis)})");

    /// <summary>A free line from the origin along x.</summary>
    public string Wire(double length = 1) => Add($"POLYLINE('',({Point(0, 0, 0)},{Point(length, 0, 0)}))");

    public string Set(params string[] elements) => Add($"GEOMETRIC_SET('',({string.Join(",", elements)}))");

    /// <summary>A solid of 1 x 2 x 3 with a corner on the x axis: its volume is 6 and its area 22.</summary>
    public (string Solid, string[] Faces) Brick(string name = "", double x = 0)
    {
        string[] corners = [.. Enumerable.Range(0, 8).Select(i => Point(x + (i & 1), i & 2, 3 * (i >> 2)))];
        (int[] Loop, string Normal)[] sides =
        [
            ([0, 2, 3, 1], "0,0,-1"), ([4, 5, 7, 6], "0,0,1"), ([0, 1, 5, 4], "0,-1,0"),
            ([2, 6, 7, 3], "0,1,0"), ([0, 4, 6, 2], "-1,0,0"), ([1, 3, 7, 5], "1,0,0"),
        ];
        string[] faces = Array.ConvertAll(sides, side =>
        {
            string loop = Add($"POLY_LOOP('',({string.Join(",", side.Loop.Select(i => corners[i]))}))");
            string frame = Add($"AXIS2_PLACEMENT_3D('',{corners[side.Loop[0]]},{Direction(side.Normal)},$)");
            return Add($"FACE_SURFACE('',({Add($"FACE_OUTER_BOUND('',{loop},.T.)")}),{Add($"PLANE('',{frame})")},.T.)");
        });
        return (Add($"FACETED_BREP('{name}',{Add($"CLOSED_SHELL('',({string.Join(",", faces)}))")})"), faces);
    }

    public string Shape(string[] items, string context = null, string type = "SHAPE_REPRESENTATION") =>
        Add($"{type}('',({string.Join(",", items)}),{context ?? Space})");

    public Product Part(string name, string[] items, string context = null)
    {
        string formation = Add($"PRODUCT_DEFINITION_FORMATION('','',{Add($"PRODUCT('id','{name}','',())")})");
        string definition = Add($"PRODUCT_DEFINITION('design','',{formation},$)");
        Product product = new(definition, Add($"PRODUCT_DEFINITION_SHAPE('','',{definition})"), Shape([Origin, .. items], context));
        Add($"SHAPE_DEFINITION_REPRESENTATION({product.Owner},{product.Shape})");
        return product;
    }

    public string Occurrence(Product parent, Product child, string name = "") =>
        Add($"NEXT_ASSEMBLY_USAGE_OCCURRENCE('id','{name}','',{parent.Definition},{child.Definition},$)");

    /// <summary>A relationship with a transformation between two representations, each with its frame.</summary>
    public string Relate(string first, string second, string firstFrame, string secondFrame)
    {
        string transformation = Add($"ITEM_DEFINED_TRANSFORMATION('','',{firstFrame},{secondFrame})");
        return Add($"(REPRESENTATION_RELATIONSHIP('','',{first},{second})"
            + $"REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION({transformation})SHAPE_REPRESENTATION_RELATIONSHIP())");
    }

    /// <summary>An occurrence as the standard has it, with the child's origin on a frame.</summary>
    public Placing Place(Product parent, Product child, string frame, string name = "") =>
        PlaceBy(Relate(child.Shape, parent.Shape, Origin, frame), parent, child, name);

    public Placing PlaceBy(string relationship, Product parent, Product child, string name = "")
    {
        string owner = Add($"PRODUCT_DEFINITION_SHAPE('','',{Occurrence(parent, child, name)})");
        Add($"CONTEXT_DEPENDENT_SHAPE_REPRESENTATION({relationship},{owner})");
        return new(relationship, owner);
    }

    public string Map(string shape, string target, string origin = null) =>
        Add($"MAPPED_ITEM('',{Add($"REPRESENTATION_MAP({origin ?? Origin},{shape})")},{target})");

    public string Property(string name, string owner, params string[] items) => Add(
        $"PROPERTY_DEFINITION_REPRESENTATION({Add($"PROPERTY_DEFINITION('{name}','',{owner})")},{Shape(items, type: "REPRESENTATION")})");

    public MemoryStream ToStream() => new(Encoding.UTF8.GetBytes(ToString()));

    public override string ToString() =>
        $"ISO-10303-21;\nHEADER;\nFILE_SCHEMA(('AUTOMOTIVE_DESIGN'));\nENDSEC;\nDATA;\n{_data}ENDSEC;\nEND-ISO-10303-21;\n";

    /// <summary>A product's definition, the owner of its properties, and its representation.</summary>
    public sealed record Product(string Definition, string Owner, string Shape);

    /// <summary>An occurrence's relationship, and the owner of its properties.</summary>
    public sealed record Placing(string Relationship, string Owner);
}
