namespace CadSplines.Benchmarks;

/// <summary>A STEP assembly as exporters write one: no pcurves, no seams. Its parts all differ, and each is placed twice.</summary>
/// <remarks>A part is a plate with round ends and three holes, one of them countersunk. The library has no share in the text.</remarks>
internal sealed class BracketAssembly(TextWriter text)
{
    public const int PartsIn100Megabytes = 5_800;

    private const int PartsInSubassembly = 25, CopiesOfPart = 2;
    private const double Pitch = 120;

    private int _last, _context, _productContext, _definitionContext;

    public static void Write(int parts, string path)
    {
        using StreamWriter text = new(path);
        text.WriteLine("ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('brackets','',(''),(''),'','','');");
        text.WriteLine("FILE_SCHEMA(('AUTOMOTIVE_DESIGN'));ENDSEC;DATA;");
        new BracketAssembly(text).AddAll(parts);
        text.WriteLine("ENDSEC;END-ISO-10303-21;");
    }

    private static string ListOf(IEnumerable<int> numbers) => $"({string.Join(',', numbers.Select(number => $"#{number}"))})";

    private static string Triple(double x, double y, double z) => FormattableString.Invariant($"({x:F12},{y:F12},{z:F12})");

    private int Add(FormattableString instance)
    {
        text.WriteLine($"#{++_last}={FormattableString.Invariant(instance)};");
        return _last;
    }

    private void AddAll(int parts)
    {
        int application = Add($"APPLICATION_CONTEXT('automotive design')");
        _productContext = Add($"PRODUCT_CONTEXT('',#{application},'mechanical')");
        _definitionContext = Add($"PRODUCT_DEFINITION_CONTEXT('part definition',#{application},'design')");
        int length = Add($"(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.))");
        int angle = Add($"(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.))");
        string units = $"GLOBAL_UNIT_ASSIGNED_CONTEXT({ListOf([length, angle])})";
        _context = Add($"(GEOMETRIC_REPRESENTATION_CONTEXT(3){units}REPRESENTATION_CONTEXT('',''))");

        int side = (int)Math.Ceiling(Math.Sqrt((double)parts / PartsInSubassembly));
        IEnumerable<Product> racks = Enumerable.Range(0, parts).Chunk(PartsInSubassembly).Select(Rack);
        Assembly("brackets", [.. racks.Select((rack, i) => (rack, new Point3(Pitch * (i % side), Pitch * (i / side), 0)))]);
    }

    private Product Rack(int[] parts)
    {
        IEnumerable<Product> copies = parts.Select(Bracket).SelectMany(part => Enumerable.Repeat(part, CopiesOfPart));
        return Assembly($"rack {parts[0]}", [.. copies.Select((part, i) => (part, new Point3(0, 0, 12.0 * i)))]);
    }

    private Product Assembly(string name, (Product Part, Point3 Place)[] children)
    {
        int origin = Frame(Point3.Origin);
        int[] frames = [.. children.Select(child => Frame(child.Place))];
        Product parent = Define(name, origin, Add($"SHAPE_REPRESENTATION('',{ListOf([origin, .. frames])},#{_context})"));
        foreach (((Product child, _), int frame) in children.Zip(frames))
        {
            int occurrence = Add($"NEXT_ASSEMBLY_USAGE_OCCURRENCE('{frame}','','',#{parent.Definition},#{child.Definition},$)");
            int map = Add($"ITEM_DEFINED_TRANSFORMATION('','',#{child.Origin},#{frame})");
            string joined = $"REPRESENTATION_RELATIONSHIP('','',#{child.Shape},#{parent.Shape})";
            int relation = Add($"({joined}REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION(#{map})SHAPE_REPRESENTATION_RELATIONSHIP())");
            Add($"CONTEXT_DEPENDENT_SHAPE_REPRESENTATION(#{relation},#{Add($"PRODUCT_DEFINITION_SHAPE('','',#{occurrence})")})");
        }

        return parent;
    }

    private Product Define(string name, int origin, int shape)
    {
        int product = Add($"PRODUCT('{name}','{name}','',(#{_productContext}))");
        int formation = Add($"PRODUCT_DEFINITION_FORMATION('','',#{product})");
        int definition = Add($"PRODUCT_DEFINITION('design','',#{formation},#{_definitionContext})");
        Add($"SHAPE_DEFINITION_REPRESENTATION(#{Add($"PRODUCT_DEFINITION_SHAPE('','',#{definition})")},#{shape})");
        return new Product(definition, shape, origin);
    }

    private Product Bracket(int number)
    {
        Random random = new(number);
        double length = 50 + (20 * random.NextDouble()), radius = 10 + (5 * random.NextDouble()), height = 6 + (4 * random.NextDouble());
        double bore = 2 + random.NextDouble(), sink = 2;

        // The corners run anticlockwise. The second and the fourth side are half circles.
        (double X, double Y)[] corners = [(0, -radius), (length, -radius), (length, radius), (0, radius)];
        Vertex[] low = [.. corners.Select(at => VertexAt(at.X, at.Y, 0))], high = [.. corners.Select(at => VertexAt(at.X, at.Y, height))];
        int[] lows = Outline(low), highs = Outline(high), uprights = [.. low.Zip(high, Line)];
        List<int> faces = [.. Enumerable.Range(0, 4).Select(Wall)];
        List<int> bottom = [Bound([.. lows.Reverse().Select(edge => -edge)])], top = [Bound(highs)];
        foreach (double x in (double[])[0, length / 2, length])
        {
            bool isCountersunk = x == length / 2;
            int lower = Ring(x, 0, bore), upper = Ring(x, isCountersunk ? height - sink : height, bore);
            faces.Add(Face(Add($"CYLINDRICAL_SURFACE('',#{Frame(new(x, 0, 0))},{bore})"), false, Bound(-lower), Bound(upper)));
            int mouth = isCountersunk ? Ring(x, height, bore + sink) : upper;
            if (isCountersunk)
            {
                int cone = Add($"CONICAL_SURFACE('',#{Frame(new(x, 0, height - sink))},{bore},{Math.PI / 4})");
                faces.Add(Face(cone, false, Bound(-upper), Bound(mouth)));
            }

            bottom.Add(Bound(lower));
            top.Add(Bound(-mouth));
        }

        faces.Add(Face(Add($"PLANE('',#{Frame(Point3.Origin)})"), false, [.. bottom]));
        faces.Add(Face(Add($"PLANE('',#{Frame(new(0, 0, height))})"), true, [.. top]));
        int solid = Add($"MANIFOLD_SOLID_BREP('',#{Add($"CLOSED_SHELL('',{ListOf(faces)})")})"), origin = Frame(Point3.Origin);
        return Define($"bracket {number}", origin, Add($"ADVANCED_BREP_SHAPE_REPRESENTATION('',(#{origin},#{solid}),#{_context})"));

        int[] Outline(Vertex[] ring) =>
            [.. ring.Select((from, i) => i % 2 == 0 ? Line(from, ring[i + 1]) : Arc(from, ring[(i + 1) % 4], from.Point.X, radius))];

        int Wall(int i)
        {
            Point3 start = low[i].Point;
            int surface = i % 2 == 0
                ? Add($"PLANE('',#{Frame(start, new Vec3(0, Math.Sign(start.Y), 0))})")
                : Add($"CYLINDRICAL_SURFACE('',#{Frame(new(start.X, 0, 0))},{radius})");
            return Face(surface, true, Bound(lows[i], uprights[(i + 1) % 4], -highs[i], -uprights[i]));
        }
    }

    private int Point(Point3 point) => Add($"CARTESIAN_POINT('',{Triple(point.X, point.Y, point.Z)})");

    private int Direction(Vec3 direction) => Add($"DIRECTION('',{Triple(direction.X, direction.Y, direction.Z)})");

    private int Frame(Point3 origin, Vec3? axis = null) =>
        Add($"AXIS2_PLACEMENT_3D('',#{Point(origin)},#{Direction(axis ?? Vec3.UnitZ)},#{Direction(Vec3.UnitX)})");

    private Vertex VertexAt(double x, double y, double z) => new(Add($"VERTEX_POINT('',#{Point(new(x, y, z))})"), new(x, y, z));

    private int Line(Vertex from, Vertex to) =>
        Edge(from, to, Add($"LINE('',#{Point(from.Point)},#{Add($"VECTOR('',#{Direction(to.Point - from.Point)},1.)")})"));

    private int Arc(Vertex from, Vertex to, double centreX, double radius) =>
        Edge(from, to, Add($"CIRCLE('',#{Frame(new(centreX, 0, from.Point.Z))},{radius})"));

    private int Ring(double x, double z, double radius)
    {
        Vertex vertex = VertexAt(x + radius, 0, z);
        return Arc(vertex, vertex, x, radius);
    }

    private int Edge(Vertex from, Vertex to, int curve) => Add($"EDGE_CURVE('',#{from.Number},#{to.Number},#{curve},.T.)");

    /// <summary>An edge that the loop runs against is given by its negative.</summary>
    private int Bound(params int[] edges)
    {
        int[] uses = [.. edges.Select(edge => Add($"ORIENTED_EDGE('',*,*,#{Math.Abs(edge)},{(edge > 0 ? ".T." : ".F.")})"))];
        return Add($"FACE_BOUND('',#{Add($"EDGE_LOOP('',{ListOf(uses)})")},.T.)");
    }

    private int Face(int surface, bool hasSameSense, params int[] bounds) =>
        Add($"ADVANCED_FACE('',{ListOf(bounds)},#{surface},{(hasSameSense ? ".T." : ".F.")})");

    private sealed record Product(int Definition, int Shape, int Origin);

    private sealed record Vertex(int Number, Point3 Point);
}
