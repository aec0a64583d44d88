// What `cadsplines convert` does to an IGES file, as the smallest Open CASCADE program.
// usage: occt_convert IN OUT.igs | occt_convert IN OUT.stl CHORD ANGLE GAP
#include <BRepBuilderAPI_Sewing.hxx>
#include <BRepMesh_IncrementalMesh.hxx>
#include <IGESControl_Reader.hxx>
#include <IGESControl_Writer.hxx>
#include <StlAPI_Writer.hxx>
#include <TopoDS_Shape.hxx>

#include <cstdlib>

static bool writeIges(const TopoDS_Shape& shape, const char* path)
{
    IGESControl_Writer writer;
    return writer.AddShape(shape) && writer.Write(path);
}

// Loose faces give a closed mesh only once they are sewn.
static TopoDS_Shape sew(const TopoDS_Shape& shape, double gap)
{
    BRepBuilderAPI_Sewing sewing(gap);
    sewing.Add(shape);
    sewing.Perform();
    return sewing.SewedShape();
}

// The tool meshes on every core and writes binary STL, so this does too.
static bool writeStl(const TopoDS_Shape& shape, const char* path, double chord, double angle)
{
    BRepMesh_IncrementalMesh(shape, chord, /* relative */ false, angle, /* parallel */ true);
    StlAPI_Writer writer;
    writer.ASCIIMode() = false;
    return writer.Write(shape, path);
}

int main(int argc, char** argv)
{
    IGESControl_Reader reader;
    if (reader.ReadFile(argv[1]) != IFSelect_RetDone) return 2;
    reader.TransferRoots();
    TopoDS_Shape shape = reader.OneShape();
    bool written = argc == 3 ? writeIges(shape, argv[2]) : writeStl(sew(shape, atof(argv[5])), argv[2], atof(argv[3]), atof(argv[4]));
    return written ? 0 : 2;
}
