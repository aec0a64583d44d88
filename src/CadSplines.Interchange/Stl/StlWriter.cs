using System.Buffers.Binary;
using System.Runtime.InteropServices;
using System.Text;

namespace CadSplines.Interchange.Stl;

/// <summary>
/// Writes binary STL: a header of 80 bytes, a count, and for each triangle a normal and three corners in single precision.
/// </summary>
internal static class StlWriter
{
    private const int HeaderLength = 80, TriangleLength = 50, TrianglesPerWrite = 1024;

    public static void Write(WriteContext context, Stream stream)
    {
        List<MeshEntity> written = [];
        double worstRoundOff = context.MeshRoundOff;
        int index = 0;
        foreach (CadEntity entity in context.Meter.Through(context.Model.Entities))
        {
            double deviation = context.FaceMeshes[index++]?.Deviation ?? 0;
            EntityOrigin origin = entity.Origin!;
            if (entity is not MeshEntity { Mesh: { Triangles.Length: > 0 } mesh })
            {
                context.Log.SkippedGeometry(origin, entity is MeshEntity ? "it has no triangles" : "STL holds nothing but triangles");
                continue;
            }

            double roundOff = RoundOffOf(mesh);
            if (!Real.IsFinite(roundOff))
            {
                context.Log.SkippedGeometry(origin, "its coordinates are too large for STL's single precision");
                continue;
            }

            written.Add((MeshEntity)entity);
            worstRoundOff = Math.Max(worstRoundOff, roundOff);
            context.Log.Exact(origin, context.RemarkIfHidden(entity, "STL"));
            if (deviation + roundOff > 0)
            {
                string reason = deviation > 0 ? Tessellation.Reason : "rounded to single precision";
                context.Log.Approximated(origin, deviation + roundOff, reason);
            }
        }

        if (worstRoundOff > 0 && worstRoundOff > context.Tolerance / 2)
        {
            context.Log.Note(Severity.Warning, DiagnosticCodes.Compatibility, Invariant(
                $"STL's single precision moves vertices by up to {worstRoundOff:G3}; OBJ, or a model nearer the origin, would keep them."));
        }

        WriteTriangles(written.ConvertAll(entity => entity.Mesh), context.Model.Unit, stream);
        NoteLostAttributes(context.Model, written, context.Log);
    }

    private static void NoteLostAttributes(CadModel model, List<MeshEntity> written, TransferLog log)
    {
        log.NoteLoss("Layers are not kept in STL", written.Where(entity => entity.Layer != Layer.DefaultName));
        log.NoteLoss("Names are not kept in STL", written.Where(entity => entity.Name is { Length: > 0 }));
        log.NoteLostColours("STL", model, written);
        log.NoteLostLineTypes("STL", model, written);
        log.NoteLostLineWeights("STL", model, written);
    }

    private static void WriteTriangles(List<TriangleMesh> meshes, LengthUnit unit, Stream stream)
    {
        // A header that starts with "solid" would be taken for the text form.
        byte[] buffer = new byte[TrianglesPerWrite * TriangleLength];
        int length = Encoding.ASCII.GetBytes($"CadSplines binary STL, unit: {unit}".PadRight(HeaderLength), 0, HeaderLength, buffer, 0);
        BinaryPrimitives.WriteInt32LittleEndian(buffer.AsSpan(length), meshes.Sum(mesh => mesh.Triangles.Length));
        length += sizeof(int);
        foreach (TriangleMesh mesh in meshes)
        {
            foreach (Triangle triangle in mesh.Triangles)
            {
                if (length + TriangleLength > buffer.Length)
                {
                    stream.Write(buffer, 0, length);
                    length = 0;
                }

                Format(mesh.Vertices[triangle.A], mesh.Vertices[triangle.B], mesh.Vertices[triangle.C], buffer.AsSpan(length));
                length += TriangleLength;
            }
        }

        stream.Write(buffer, 0, length);
        stream.Flush();
    }

    private static void Format(Point3 a, Point3 b, Point3 c, Span<byte> record)
    {
        // Rounding can flip a sliver, and readers check the normal against the corners as they are stored.
        (a, b, c) = (Rounded(a), Rounded(b), Rounded(c));
        Vec3 normal = (b - a).Cross(c - a).TryNormalize(out Vec3 direction) ? direction : Vec3.Zero;
        ReadOnlySpan<float> numbers =
        [
            (float)normal.X, (float)normal.Y, (float)normal.Z, (float)a.X, (float)a.Y, (float)a.Z,
            (float)b.X, (float)b.Y, (float)b.Z, (float)c.X, (float)c.Y, (float)c.Z,
        ];
        foreach (int bits in MemoryMarshal.Cast<float, int>(numbers))
        {
            BinaryPrimitives.WriteInt32LittleEndian(record, bits);
            record = record[sizeof(int)..];
        }

        // The attribute, which means nothing.
        record[..sizeof(ushort)].Clear();
    }

    private static Point3 Rounded(Point3 point) => SinglePrecision.Round(point);

    private static double RoundOffOf(TriangleMesh mesh)
    {
        double worst = 0;
        foreach (Point3 point in mesh.Vertices)
        {
            worst = Math.Max(worst, point.DistanceTo(Rounded(point)));
        }

        return worst;
    }
}
