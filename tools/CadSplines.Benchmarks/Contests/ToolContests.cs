using System.Text.Json;

namespace CadSplines.Benchmarks;

/// <summary>The tool's rows. What each side writes is read back and measured against the source.</summary>
internal sealed class ToolContests(Command tool, Workspace workspace, OpenCascade? occt, Ezdxf? ezdxf)
{
    private const double GoalOnPart = 5, GoalOnDrawing = 10, StartUpGoalSeconds = 0.020;

    public ToolContest[] OnPart(Sample part) => [PartToIges(part), PartToStl(part), Info(part), Validate(part), Diff(part)];

    /// <summary>Meshes are not written to STEP, so a file that has some gets no such row: the two sides' work would differ.</summary>
    public ToolContest[] OnStep(Sample step) => step.Summary.Meshes > 0 ? [StepToStl(step)] : [StepToStep(step), StepToStl(step)];

    public ToolContest[] OnDrawing(Sample drawing)
    {
        Command? reading = ezdxf?.Reading(drawing.Path);
        return [BesideEzdxf(ToIges(drawing)), BesideEzdxf(Info(drawing)), Validate(drawing), Diff(drawing)];

        ToolContest BesideEzdxf(ToolContest contest) => contest with
        {
            PeerName = $"{Ezdxf.Name}, reading only,",
            Peer = reading,
            Goal = GoalOnDrawing,
            Check = (ours, theirs) =>
            {
                // A given drawing may have blocks, which ezdxf does not expand.
                if (theirs is not null && drawing.IsGenerated)
                {
                    Agreement.Require("the count of entities", drawing.Model.Entities.Count, Outcome.LastNumberOf(theirs.Output), 0);
                }

                return contest.Check(ours, theirs);
            },
        };
    }

    public ToolContest[] StartUp(Sample small) => [ToIges(small) with { GoalSeconds = StartUpGoalSeconds }];

    private static ModelSummary MeasureFile(string path) => Sample.Measure(CadFile.Read(path).Model);

    private ToolContest ToIges(Sample sample) => ToFormat(sample, "IGES", "igs");

    private ToolContest ToFormat(Sample sample, string format, string extension)
    {
        string output = workspace.NewPath(extension);
        return new($"{sample.Title} to {format}", tool.With("convert", sample.Path, output, "--force"), (_, _) =>
        {
            ModelSummary written = MeasureFile(output);
            Agreement.Require("the length written", written.CurveLength, sample.Summary.CurveLength, Agreement.MeasureTolerance);
            Agreement.Require("the area written", written.Area, sample.Summary.Area, Agreement.MeasureTolerance);
            return "";
        });
    }

    private ToolContest PartToIges(Sample part) => BesideConverter(occt?.Converter, part, "IGES", "igs");

    private ToolContest StepToStep(Sample step) => BesideConverter(occt?.StepConverter, step, "STEP", "step");

    private ToolContest BesideConverter(Command? converter, Sample part, string format, string extension)
    {
        ToolContest contest = ToFormat(part, format, extension);
        string theirFile = workspace.NewPath(extension);
        return contest with
        {
            PeerName = OpenCascade.Name,
            Peer = converter?.With(part.Path, theirFile),
            Goal = GoalOnPart,
            Check = (ours, theirs) =>
            {
                if (theirs is not null)
                {
                    Agreement.Require("the peer's area", MeasureFile(theirFile).Area, part.Summary.Area, Agreement.MeasureTolerance);
                }

                return contest.Check(ours, theirs);
            },
        };
    }

    /// <summary>The peer is given the chord a second time, as the widest gap to sew.</summary>
    private ToolContest PartToStl(Sample part) => ToStl(part, $"{part.Title} sewn,", occt?.Converter, $"{part.Chord}");

    private ToolContest StepToStl(Sample step) => ToStl(step, step.Title, occt?.StepConverter);

    private ToolContest ToStl(Sample part, string title, Command? converter, params string[] further)
    {
        string ourFile = workspace.NewPath("stl"), theirFile = workspace.NewPath("stl"), chord = $"{part.Chord}";
        string degrees = $"{double.RadiansToDegrees(Sample.MeshAngle)}";
        Command ours = tool.With("convert", part.Path, ourFile, "--units", "mm", "--tolerance", chord, "--angle", degrees, "--force");
        return new($"{title} to STL, tolerance {chord} mm", ours, Check)
        {
            PeerName = OpenCascade.Name,
            Peer = converter?.With(part.Path, theirFile, chord, $"{Sample.MeshAngle}").With(further),
            Goal = GoalOnPart,
        };

        string Check(Outcome _, Outcome? theirs)
        {
            double[] mesh = StlFile.TrianglesAndArea(ourFile);
            Agreement.Require("the area meshed", mesh[1], part.Summary.Area + part.Summary.MeshArea, Agreement.MeshAreaTolerance);
            return theirs is null
                ? $"{mesh[0]:N0} triangles; {StlFile.OpenEdges(ourFile):N0} open edges"
                : $"{Agreement.SameMeshArea(mesh, StlFile.TrianglesAndArea(theirFile))}; "
                    + $"{StlFile.OpenEdges(ourFile):N0} open edges against {StlFile.OpenEdges(theirFile):N0}";
        }
    }

    private ToolContest Info(Sample sample)
    {
        Command info = tool.With("info", sample.Path);
        return new($"`info` on {sample.Name}", info, (_, _) =>
        {
            JsonElement printed = JsonElement.Parse(info.With("--json").Run().Output);
            double scale = sample.Model.Unit.Millimetres();
            double length = scale * printed.GetProperty("curveLength").GetDouble();
            double area = scale * scale * printed.GetProperty("area").GetDouble();
            Agreement.Require("the length printed", length, sample.Summary.CurveLength, Agreement.MeasureTolerance);
            Agreement.Require("the area printed", area, sample.Summary.Area, Agreement.MeasureTolerance);
            return "";
        });
    }

    private ToolContest Validate(Sample sample) =>
        new($"`validate` on {sample.Name}", tool.With("validate", sample.Path), (ours, _) => ours.ExitCode == 0 ? "" : "it finds errors");

    private ToolContest Diff(Sample sample)
    {
        string copy = workspace.NewPath("igs");
        CadFile.Write(sample.Model, copy);
        Command diff = tool.With("diff", sample.Path, copy);
        return new($"`diff` of {sample.Name} and an IGES copy", diff, (ours, _) => ours.ExitCode == 0 ? "" : "it finds differences");
    }
}
