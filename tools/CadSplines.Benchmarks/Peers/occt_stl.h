#pragma once

#include <BRepMesh_IncrementalMesh.hxx>
#include <StlAPI_Writer.hxx>
#include <TopoDS_Shape.hxx>

// The tool meshes on every core and writes binary STL, so this does too.
inline bool writeStl(const TopoDS_Shape& shape, const char* path, double chord, double angle)
{
    BRepMesh_IncrementalMesh(shape, chord, /* relative */ false, angle, /* parallel */ true);
    StlAPI_Writer writer;
    writer.ASCIIMode() = false;
    return writer.Write(shape, path);
}
