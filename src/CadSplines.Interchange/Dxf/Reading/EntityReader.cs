namespace CadSplines.Interchange.Dxf;

/// <summary>Turns a run of records into entities. Whatever is wrong with one costs that entity alone.</summary>
internal sealed class EntityReader(ReadOptions options, BlockTable blocks)
{
    private readonly SplineReader _splines = new();
    private readonly PolylineReader _polylines = new(options.Limits);

    // The POLYLINE or INSERT whose SEQEND has not come yet.
    private SourceEntity? _open;
    private int _count, _vertices;
    private bool _hasOmission;

    /// <summary>Reads a record of a block, or of the ENTITIES section, in which each entity names its own space.</summary>
    public void Read(Record record, Block owner)
    {
        bool continues = _open is not null && EntityKinds.IsContinuation(record.Type);
        if (!continues)
        {
            Finish(cutShort: record.Fault?.Code == DiagnosticCodes.Truncated);
            owner.Entities.Add(new SourceEntity(record.Origin()));
            options.Limits.CheckTotal(new(++_count), owner.Entities[^1].Origin);
            (_vertices, _hasOmission) = (0, false);
        }

        SourceEntity entity = owner.Entities[^1];
        _open = continues || record.Type is "POLYLINE" or "INSERT" ? entity : null;
        try
        {
            CheckWhole(record, entity);
            if (continues)
            {
                Continue(record, entity);
            }
            else
            {
                Begin(record, entity, owner);
            }

            NoteOmission(record, entity);
        }
        catch (BrokenRecordException broken)
        {
            entity.Break(broken.Code, broken.Message);
        }
        catch (ArgumentException refusal) when (GeometryRefusal.Is(refusal, out string? reason))
        {
            entity.BreakByRefusal(reason);
        }
    }

    /// <summary>Ends a run of records. A POLYLINE that lacks its SEQEND is kept, unless the file ends there.</summary>
    public void Finish(bool cutShort = false)
    {
        if (_open is { Origin.Kind: "POLYLINE", IsSkipped: false } polyline)
        {
            if (cutShort)
            {
                polyline.Break(DiagnosticCodes.Truncated, "The file ends before its SEQEND.");
            }
            else
            {
                polyline.Warn(DiagnosticCodes.Syntax, "It has no SEQEND, so it is taken to end at its last VERTEX.");
                _polylines.End(polyline);
            }
        }

        _open = null;
    }

    // A raw line break in a text is harmless. Any other fault may have swallowed the entity that follows.
    private static void CheckWhole(Record record, SourceEntity entity)
    {
        if (record.Fault is not (string code, string message))
        {
            return;
        }

        bool inText = EntityKinds.AnnotationReason(record.Type) is not null && record.Pairs is [.., { Code: 1 or 3 }];
        if (code != DiagnosticCodes.Syntax || !inText)
        {
            throw new BrokenRecordException(code, message);
        }

        entity.Warn(code, message);
    }

    // Once for an entity, however many of its vertices omit a coordinate.
    private void NoteOmission(Record record, SourceEntity entity)
    {
        if (record.Omission is (int code, string meaning) && !_hasOmission)
        {
            _hasOmission = true;
            string lack = Invariant($"It lacks group {code}, which belongs to its {meaning}");
            entity.Warn(DiagnosticCodes.Syntax, $"{lack}; omitted coordinates are read as 0.");
        }
    }

    private void Begin(Record record, SourceEntity entity, Block owner)
    {
        string? annotation = options.Hatches && EntityKinds.IsFill(record.Type) ? null : EntityKinds.AnnotationReason(record.Type);
        if (annotation is not null)
        {
            entity.Skip(annotation, isGeometry: false);
            return;
        }

        entity.Attributes = Attributes.Of(record, entity);
        bool onPaper = owner.IsPaperSpace || (owner.IsModelSpace && (entity.Attributes.InPaperSpace || blocks.IsOwnedByPaper(record)));
        if (onPaper && !options.PaperSpace)
        {
            entity.Skip(EntityKinds.InPaperSpace, isGeometry: false);
            return;
        }

        entity.Name = EntityNames.Read(record);
        ReadGeometry(new Groups(record), entity);
        if (EntityKinds.MayBeThick(record.Type) && new Groups(record).Real(39, 0) != 0)
        {
            entity.Remark("its thickness is not kept");
            entity.Dropped |= Dropped.Thickness;
        }
    }

    private void Continue(Record record, SourceEntity entity)
    {
        bool gathering = entity is { Origin.Kind: "POLYLINE", IsSkipped: false };
        switch (record.Type)
        {
            case "ATTRIB":
                entity.Remark("the texts of its attributes are not converted");
                break;
            case "VERTEX" when gathering:
                // A polyface has a VERTEX for each face too, and about two faces to a vertex.
                options.Limits.CheckSize(degree: 1, ++_vertices / 3, entity.Origin);
                _polylines.Add(new Groups(record), entity);
                entity.Dropped |= Attributes.AttachedTo(record);
                break;
            case "SEQEND":
                _open = null;
                if (gathering)
                {
                    _polylines.End(entity);
                }

                break;
        }
    }

    private void ReadGeometry(Groups groups, SourceEntity entity)
    {
        switch (groups.Record.Type)
        {
            case "POINT":
                entity.Geometry.Add(new PointEntity(groups.Point(10, "position")));
                break;
            case "LINE" or "3DLINE":
                entity.Geometry.Add(new CurveEntity(NurbsCurve.Line(groups.Point(10, "start"), groups.Point(11, "end")), CurveForm.Line));
                break;
            case "CIRCLE" or "ARC":
                ConicReader.ReadArc(groups, entity);
                break;
            case "ELLIPSE":
                ConicReader.ReadEllipse(groups, entity);
                break;
            case "LWPOLYLINE":
                _polylines.ReadLightweight(groups, entity);
                break;
            case "POLYLINE":
                _polylines.Begin(groups);
                break;
            case "SPLINE":
                _splines.Read(groups, entity);
                break;
            case "HELIX":
                // The helix's own groups open with its version, and reuse the spline's codes.
                _splines.Read(groups.Before(90), entity);
                entity.Remark("it is read as the spline that it stores");
                break;
            case "HATCH":
                HatchReader.Read(groups, entity, _splines);
                break;
            case "SOLID" or "TRACE":
                HatchReader.ReadSolid(groups, entity);
                break;
            case "3DFACE":
                MeshReader.ReadFace(groups, entity);
                break;
            case "MESH":
                MeshReader.ReadMesh(groups, entity);
                break;
            case "INSERT":
                entity.Reference = BlockReference.Read(groups, entity);
                break;
            default:
                entity.Skip(EntityKinds.GeometryReason(groups.Record.Type), isGeometry: true);
                break;
        }
    }
}
