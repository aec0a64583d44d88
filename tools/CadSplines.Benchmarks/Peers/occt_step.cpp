// What `cadsplines convert` does to a STEP file, as the smallest Open CASCADE program. It spares itself names, colours and layers.
// usage: occt_step IN OUT.step | occt_step IN OUT.stl CHORD ANGLE
#include "occt_stl.h"

#include <STEPControl_Reader.hxx>
#include <STEPControl_Writer.hxx>

#include <cstdlib>

static bool writeStep(const TopoDS_Shape& shape, const char* path)
{
    STEPControl_Writer writer;
    return writer.Transfer(shape, STEPControl_AsIs) == IFSelect_RetDone && writer.Write(path) == IFSelect_RetDone;
}

int main(int argc, char** argv)
{
    STEPControl_Reader reader;
    if (reader.ReadFile(argv[1]) != IFSelect_RetDone) return 2;
    reader.TransferRoots();
    TopoDS_Shape shape = reader.OneShape();
    bool written = argc == 3 ? writeStep(shape, argv[2]) : writeStl(shape, argv[2], atof(argv[3]), atof(argv[4]));
    return written ? 0 : 2;
}
