// What `cadsplines convert` does to an IGES file, as the smallest Open CASCADE program.
// usage: occt_convert IN OUT.igs | occt_convert IN OUT.stl CHORD ANGLE GAP
#include "occt_stl.h"

#include <BRepBuilderAPI_Sewing.hxx>
#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <IGESControl_Reader.hxx>
#include <IGESControl_Writer.hxx>
#include <ShapeFix_Solid.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Compound.hxx>
#include <TopoDS_Shell.hxx>
#include <TopoDS_Solid.hxx>

#include <cstdlib>

static bool writeIges(const TopoDS_Shape& shape, const char* path)
{
    IGESControl_Writer writer;
    return writer.AddShape(shape) && writer.Write(path);
}

// Loose faces give a closed, outward mesh only once they are sewn and each closed shell is made a solid.
static TopoDS_Shape sew(const TopoDS_Shape& shape, double gap)
{
    BRepBuilderAPI_Sewing sewing(gap);
    sewing.Add(shape);
    sewing.Perform();
    TopoDS_Shape sewn = sewing.SewedShape();
    BRep_Builder builder;
    TopoDS_Compound bodies;
    builder.MakeCompound(bodies);
    for (TopExp_Explorer each(sewn, TopAbs_SHELL); each.More(); each.Next()) {
        TopoDS_Shell shell = TopoDS::Shell(each.Current());
        builder.Add(bodies, BRep_Tool::IsClosed(shell) ? TopoDS_Shape(ShapeFix_Solid().SolidFromShell(shell)) : TopoDS_Shape(shell));
    }
    for (TopExp_Explorer loose(sewn, TopAbs_FACE, TopAbs_SHELL); loose.More(); loose.Next()) builder.Add(bodies, loose.Current());
    return bodies;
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
