using System.Globalization;
using System.Text;

namespace CadSplines.Testing;

/// <summary>The text of a STEP file with one product. Each instance that is added gives its name, such as "#101".</summary>
/// <param name="prefix">The prefix of the metre that is its unit of length, such as ".MILLI.", or "$".</param>
/// <param name="inDegrees">Whether its angles are in degrees, and not in radians.</param>
internal sealed class StepText(string prefix = ".MILLI.", bool inDegrees = false)
{
    private const int FirstNumber = 100;

    private readonly List<string> _instances = [];

    /// <summary>The name that the next instance will get.</summary>
    public string Next => FormattableString.Invariant($"#{FirstNumber + _instances.Count}");

    public static string Real(double value) => value.ToString("0.0000000000000000E+0", CultureInfo.InvariantCulture);

    public static string List(IEnumerable<string> values) => $"({string.Join(",", values)})";

    public string Add(string instance)
    {
        string name = Next;
        _instances.Add($"{name}={instance};\n");
        return name;
    }

    public string Point(params double[] coordinates) => Add($"CARTESIAN_POINT('',{List(coordinates.Select(Real))})");

    public string Direction(params double[] ratios) => Add($"DIRECTION('',{List(ratios.Select(Real))})");

    /// <summary>A list of points in the plane z = 0, from their x and y in turn.</summary>
    public string Points(params double[] xy) => List(Enumerable.Range(0, xy.Length / 2).Select(i => Point(xy[2 * i], xy[(2 * i) + 1], 0)));

    /// <summary>A frame with the default axes.</summary>
    public string Frame(double x = 0, double y = 0, double z = 0) => Add($"AXIS2_PLACEMENT_3D('',{Point(x, y, z)},$,$)");

    /// <summary>The file, whose shape holds some items.</summary>
    public byte[] ToBytes(params string[] items) => Encoding.ASCII.GetBytes($"""
        ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');
        FILE_SCHEMA(('AUTOMOTIVE_DESIGN'));ENDSEC;DATA;
        #1=APPLICATION_CONTEXT('');#2=PRODUCT_CONTEXT('',#1,'mechanical');#3=PRODUCT('part','part','',(#2));
        #4=PRODUCT_DEFINITION_FORMATION('','',#3);#5=PRODUCT_DEFINITION_CONTEXT('part definition',#1,'design');
        #6=PRODUCT_DEFINITION('design','',#4,#5);#7=PRODUCT_DEFINITION_SHAPE('','',#6);#8=SHAPE_DEFINITION_REPRESENTATION(#7,#14);
        #9=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT({prefix},.METRE.));#10=(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.));
        #11=PLANE_ANGLE_MEASURE_WITH_UNIT(PLANE_ANGLE_MEASURE(0.0174532925),#10);
        #12=(CONVERSION_BASED_UNIT('DEGREE',#11)NAMED_UNIT(*)PLANE_ANGLE_UNIT());
        #13=(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNIT_ASSIGNED_CONTEXT((#9,{(inDegrees ? "#12" : "#10")}))
        REPRESENTATION_CONTEXT('',''));
        #14=SHAPE_REPRESENTATION('',{List(items)},#13);
        {string.Concat(_instances)}ENDSEC;END-ISO-10303-21;
        """);
}
