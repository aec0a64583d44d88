// Open CASCADE's side of the library benchmarks, for releases 7.6 to 8.0. Drivers/Driver.cs describes the command line.
// Every call that does a job is offered, and the benchmark takes the fastest.
#include <BRepGProp.hxx>
#include <BRepMesh_IncrementalMesh.hxx>
#include <BRepTools.hxx>
#include <BRep_Tool.hxx>
#include <BSplCLib.hxx>
#include <Extrema_ExtPC.hxx>
#include <Extrema_ExtPS.hxx>
#include <GProp_GProps.hxx>
#include <GeomAdaptor_Curve.hxx>
#include <GeomAdaptor_Surface.hxx>
#include <Geom_BSplineCurve.hxx>
#include <Geom_BSplineSurface.hxx>
#include <IGESControl_Reader.hxx>
#include <IGESControl_Writer.hxx>
#include <NCollection_Array2.hxx>
#include <Precision.hxx>
#include <Standard_Version.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>
#if OCC_VERSION_MAJOR >= 8
#include <ExtremaPC_BSplineCurve.hxx>
#include <GeomGridEval_BSplineCurve.hxx>
#include <GeomGridEval_BSplineSurface.hxx>
#endif

#include <chrono>
#include <climits>
#include <filesystem>
#include <fstream>
#include <functional>
#include <malloc.h>
#include <optional>
#include <sstream>
#include <vector>

using Numbers = std::vector<double>;

// What the command line asks for: the answer of a call, or its time.
struct Job {
    bool wantsAnswer;
    const char* answerPathOrSeconds;
    char** inputs;

    // Only `work` is timed. `reset` undoes it between runs.
    template <class Work, class Answer, class Reset = void (*)()>
    void run(Work work, Answer answer, Reset reset = [] {}) const
    {
        double least = INFINITY, spent = 0, budget = wantsAnswer ? 0 : atof(answerPathOrSeconds);
        for (int runs = 0; runs < (budget > 0 ? 3 : 1) || spent < budget; runs++) {
            reset();
            auto start = std::chrono::steady_clock::now();
            work();
            double seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
            least = std::min(least, seconds);
            spent += seconds;
        }

        if (wantsAnswer) {
            Numbers numbers = answer();
            std::ofstream file(answerPathOrSeconds, std::ios::binary);
            file.write(reinterpret_cast<char*>(numbers.data()), numbers.size() * sizeof(double));
        } else {
            printf("\n%.9g\n", least);
        }
    }
};

// The file that Drivers/GeometryFile.cs writes: knot vectors, weighted control points, and then parameters or points.
class GeometryFile {
public:
    explicit GeometryFile(const Job& job) : numbers(std::filesystem::file_size(job.inputs[0]) / sizeof(double))
    {
        std::ifstream(job.inputs[0], std::ios::binary).read(reinterpret_cast<char*>(numbers.data()), numbers.size() * sizeof(double));
    }

    Handle(Geom_BSplineCurve) curve()
    {
        Axis t = axis();
        NCollection_Array1<gp_Pnt> poles(1, t.count);
        NCollection_Array1<double> weights(1, t.count);
        for (int i = 1; i <= t.count; i++) {
            poles(i) = point();
            weights(i) = next();
        }
        return new Geom_BSplineCurve(poles, weights, t.knots, t.multiplicities, t.degree);
    }

    Handle(Geom_BSplineSurface) surface()
    {
        Axis u = axis(), v = axis();
        NCollection_Array2<gp_Pnt> poles(1, u.count, 1, v.count);
        NCollection_Array2<double> weights(1, u.count, 1, v.count);
        for (int i = 1; i <= u.count; i++) {
            for (int j = 1; j <= v.count; j++) {
                poles(i, j) = point();
                weights(i, j) = next();
            }
        }
        return new Geom_BSplineSurface(poles, weights, u.knots, v.knots, u.multiplicities, v.multiplicities, u.degree, v.degree);
    }

    NCollection_Array1<double> parameters() { return take(numbers.size() - cursor); }

    std::vector<gp_Pnt> points()
    {
        std::vector<gp_Pnt> rest;
        while (cursor < numbers.size()) rest.push_back(point());
        return rest;
    }

private:
    struct Axis {
        int degree, count;
        NCollection_Array1<double> knots;
        NCollection_Array1<int> multiplicities;
    };

    Numbers numbers;
    size_t cursor = 0;

    double next() { return numbers[cursor++]; }

    gp_Pnt point() { return gp_Pnt{next(), next(), next()}; }

    NCollection_Array1<double> take(int count)
    {
        NCollection_Array1<double> taken(1, count);
        for (double& number : taken) number = next();
        return taken;
    }

    Axis axis()
    {
        int degree = next(), count = next();
        NCollection_Array1<double> flat = take(count + degree + 1);
        int breaks = BSplCLib::KnotsLength(flat);
        Axis axis{degree, count, NCollection_Array1<double>(1, breaks), NCollection_Array1<int>(1, breaks)};
        BSplCLib::Knots(flat, axis.knots, axis.multiplicities);
        return axis;
    }
};

template <class Points>
static Numbers coordinates(const Points& points)
{
    Numbers numbers;
    for (const auto& p : points) numbers.insert(numbers.end(), {p.X(), p.Y(), p.Z()});
    return numbers;
}

// Evaluation, one point at a time. The geometry evaluates from its knots, and an adaptor caches the polynomial of a span.

static gp_XYZ pointOf(const auto& curve, double t)
{
    gp_Pnt point;
    curve.D0(t, point);
    return point.XYZ();
}

static gp_XYZ derivativeOf(const auto& curve, double t)
{
    gp_Pnt point;
    gp_Vec derivative;
    curve.D1(t, point, derivative);
    return derivative.XYZ();
}

static gp_XYZ pointOf(const GeomAdaptor_Surface& surface, double u, double v)
{
    gp_Pnt point;
    surface.D0(u, v, point);
    return point.XYZ();
}

static gp_XYZ normalOf(const GeomAdaptor_Surface& surface, double u, double v)
{
    gp_Pnt point;
    gp_Vec alongU, alongV;
    surface.D1(u, v, point, alongU, alongV);
    return (alongU ^ alongV).Normalized().XYZ();
}

template <class Curve, gp_XYZ evaluate(const Curve&, double)>
static void alongCurve(const Job& job)
{
    GeometryFile file(job);
    Handle(Geom_BSplineCurve) curve = file.curve();
    GeomAdaptor_Curve adaptor(curve);
    const Curve& chosen = std::get<const Curve&>(std::tuple<const Geom_BSplineCurve&, const GeomAdaptor_Curve&>(*curve, adaptor));
    auto ts = file.parameters();
    std::vector<gp_XYZ> results(ts.Length());
    auto work = [&] {
        for (int i = 0; i < ts.Length(); i++) results[i] = evaluate(chosen, ts(i + 1));
    };
    job.run(work, [&] { return coordinates(results); });
}

template <gp_XYZ evaluate(const GeomAdaptor_Surface&, double, double)>
static void overSurface(const Job& job)
{
    GeometryFile file(job);
    GeomAdaptor_Surface adaptor(file.surface());
    auto ts = file.parameters();
    int side = ts.Length();
    std::vector<gp_XYZ> results(side * side);
    auto work = [&] {
        for (int i = 0; i < side; i++)
            for (int j = 0; j < side; j++) results[i * side + j] = evaluate(adaptor, ts(i + 1), ts(j + 1));
    };
    job.run(work, [&] { return coordinates(results); });
}

// Closest points. A search is set up within the first run and then kept, as CadSplines keeps its tree.

template <class Distance>
static void distances(const Job& job, const std::vector<gp_Pnt>& points, Distance squaredDistance)
{
    Numbers results(points.size());
    auto work = [&] {
        for (size_t i = 0; i < points.size(); i++) results[i] = std::sqrt(squaredDistance(points[i]));
    };
    job.run(work, [&] { return results; });
}

static double leastOf(const auto& search)
{
    double least = INFINITY;
    for (int k = 1; search.IsDone() && k <= search.NbExt(); k++) least = std::min(least, search.SquareDistance(k));
    return least;
}

static void closestOnCurve(const Job& job)
{
    GeometryFile file(job);
    Handle(Geom_BSplineCurve) curve = file.curve();
    GeomAdaptor_Curve adaptor(curve);
    gp_Pnt start = curve->StartPoint(), end = curve->EndPoint();
    std::optional<Extrema_ExtPC> search;
    distances(job, file.points(), [&](const gp_Pnt& point) {
        if (!search) search.emplace().Initialize(adaptor, curve->FirstParameter(), curve->LastParameter());
        search->Perform(point);
        return std::min({leastOf(*search), point.SquareDistance(start), point.SquareDistance(end)});
    });
}

template <Extrema_ExtAlgo algorithm>
static void closestOnSurface(const Job& job)
{
    GeometryFile file(job);
    GeomAdaptor_Surface adaptor(file.surface());
    std::optional<Extrema_ExtPS> search;
    distances(job, file.points(), [&](const gp_Pnt& point) {
        if (!search) {
            search.emplace();
            search->SetAlgo(algorithm);
            search->SetFlag(Extrema_ExtFlag_MIN);
            search->Initialize(adaptor, adaptor.FirstUParameter(), adaptor.LastUParameter(), adaptor.FirstVParameter(),
                               adaptor.LastVParameter(), Precision::PConfusion(), Precision::PConfusion());
        }
        search->Perform(point);
        return leastOf(*search);
    });
}

#if OCC_VERSION_MAJOR >= 8

// GeomGridEval returns a new array. Neither freeing it nor copying from it is timed.
template <class Evaluate, class Pick>
static void batch(const Job& job, Evaluate evaluate, Pick pick)
{
    std::optional<decltype(evaluate())> results;
    auto answer = [&] {
        std::vector<gp_XYZ> picked;
        for (const auto& result : *results) picked.push_back(pick(result).XYZ());
        return coordinates(picked);
    };
    job.run([&] { results.emplace(evaluate()); }, answer, [&] { results.reset(); });
}

static void batchOfPoints(const Job& job)
{
    GeometryFile file(job);
    GeomGridEval_BSplineCurve curve(file.curve());
    auto ts = file.parameters();
    batch(job, [&] { return curve.EvaluateGrid(ts); }, std::identity());
}

static void batchOfDerivatives(const Job& job)
{
    GeometryFile file(job);
    GeomGridEval_BSplineCurve curve(file.curve());
    auto ts = file.parameters();
    batch(job, [&] { return curve.EvaluateGridD1(ts); }, [](const auto& result) { return result.D1; });
}

static void gridOfPoints(const Job& job)
{
    GeometryFile file(job);
    GeomGridEval_BSplineSurface surface(file.surface());
    auto ts = file.parameters();
    batch(job, [&] { return surface.EvaluateGrid(ts, ts); }, std::identity());
}

static void gridOfNormals(const Job& job)
{
    GeometryFile file(job);
    GeomGridEval_BSplineSurface surface(file.surface());
    auto ts = file.parameters();

    // Each normal takes the place of a derivative, which spares a second array.
    auto normals = [&] {
        auto results = surface.EvaluateGridD1(ts, ts);
        for (auto& result : results) result.D1U = (result.D1U ^ result.D1V).Normalized();
        return results;
    };
    batch(job, normals, [](const auto& result) { return result.D1U; });
}

static void closestByExtremaPC(const Job& job)
{
    GeometryFile file(job);
    Handle(Geom_BSplineCurve) curve = file.curve();
    std::optional<ExtremaPC_BSplineCurve> search;
    distances(job, file.points(), [&](const gp_Pnt& point) {
        if (!search) search.emplace(curve);
        return search->PerformWithEndpoints(point, Precision::Confusion(), ExtremaPC::SearchMode::Min).MinSquareDistance();
    });
}

#endif

// Edits change a curve in place. Copying it is not timed.

template <class Edit>
static void edit(const Job& job, const Handle(Geom_BSplineCurve)& curve, Edit apply)
{
    Handle(Geom_BSplineCurve) copy;
    job.run([&] { apply(*copy); }, [&] { return coordinates(copy->Poles()); },
            [&] { copy = Handle(Geom_BSplineCurve)::DownCast(curve->Copy()); });
}

static void refine(const Job& job)
{
    GeometryFile file(job);
    Handle(Geom_BSplineCurve) curve = file.curve();
    auto added = file.parameters();
    NCollection_Array1<int> once(1, added.Length());
    once.Init(1);
    edit(job, curve, [&](Geom_BSplineCurve& copy) { copy.InsertKnots(added, once); });
}

static void elevate(const Job& job)
{
    edit(job, GeometryFile(job).curve(), [](Geom_BSplineCurve& copy) { copy.IncreaseDegree(copy.Degree() + 1); });
}

// IGES and meshes.

static TopoDS_Shape shapeOf(const Job& job)
{
    IGESControl_Reader reader;
    reader.ReadFile(job.inputs[0]);
    reader.TransferRoots();
    return reader.OneShape();
}

static Numbers areaOf(const TopoDS_Shape& shape)
{
    GProp_GProps properties;
    BRepGProp::SurfaceProperties(shape, properties, 1e-6);
    return {properties.Mass()};
}

static Numbers trianglesAndArea(const TopoDS_Shape& shape)
{
    double triangles = 0, area = 0;
    for (TopExp_Explorer face(shape, TopAbs_FACE); face.More(); face.Next()) {
        TopLoc_Location place;
        auto mesh = BRep_Tool::Triangulation(TopoDS::Face(face.Current()), place);
        for (int k = 1, a, b, c; !mesh.IsNull() && k <= mesh->NbTriangles(); k++) {
            mesh->Triangle(k).Get(a, b, c);
            triangles++;
            area += (gp_Vec(mesh->Node(a), mesh->Node(b)) ^ gp_Vec(mesh->Node(a), mesh->Node(c))).Magnitude() / 2;
        }
    }
    return {triangles, area};
}

static void readIges(const Job& job)
{
    TopoDS_Shape shape;
    job.run([&] { shape = shapeOf(job); }, [&] { return areaOf(shape); }, [&] { shape.Nullify(); });
}

static void writeIges(const Job& job)
{
    TopoDS_Shape shape = shapeOf(job);
    auto write = [&] {
        std::ostringstream text;
        IGESControl_Writer writer;
        writer.AddShape(shape);
        writer.Write(text);
    };
    job.run(write, [&] { return areaOf(shape); });
}

static void mesh(const Job& job)
{
    TopoDS_Shape shape = shapeOf(job);
    double chord = atof(job.inputs[1]), angle = atof(job.inputs[2]);
    job.run([&] { BRepMesh_IncrementalMesh(shape, chord, /* relative */ false, angle, /* parallel */ false); },
            [&] { return trianglesAndArea(shape); }, [&] { BRepTools::Clean(shape); });
}

static const struct {
    std::string work, name;
    void (*run)(const Job&);
} calls[] = {
    {"curve-points", "GeomAdaptor_Curve", alongCurve<GeomAdaptor_Curve, pointOf>},
    {"curve-point", "GeomAdaptor_Curve", alongCurve<GeomAdaptor_Curve, pointOf>},
    {"curve-point", "Geom_BSplineCurve", alongCurve<Geom_BSplineCurve, pointOf>},
    {"curve-derivatives", "GeomAdaptor_Curve", alongCurve<GeomAdaptor_Curve, derivativeOf>},
    {"curve-derivative", "GeomAdaptor_Curve", alongCurve<GeomAdaptor_Curve, derivativeOf>},
    {"curve-derivative", "Geom_BSplineCurve", alongCurve<Geom_BSplineCurve, derivativeOf>},
    {"curve-closest", "Extrema_ExtPC", closestOnCurve},
    {"curve-refine", "InsertKnots", refine},
    {"curve-elevate", "IncreaseDegree", elevate},
    {"surface-points", "GeomAdaptor_Surface", overSurface<pointOf>},
    {"surface-normals", "GeomAdaptor_Surface", overSurface<normalOf>},
    {"surface-normal", "GeomAdaptor_Surface", overSurface<normalOf>},
    {"surface-closest", "Extrema_ExtPS, tree", closestOnSurface<Extrema_ExtAlgo_Tree>},
    {"surface-closest", "Extrema_ExtPS, gradient", closestOnSurface<Extrema_ExtAlgo_Grad>},
    {"iges-read", "IGESControl_Reader", readIges},
    {"iges-write", "IGESControl_Writer", writeIges},
    {"iges-mesh", "BRepMesh", mesh},
#if OCC_VERSION_MAJOR >= 8
    {"curve-points", "GeomGridEval", batchOfPoints},
    {"curve-derivatives", "GeomGridEval", batchOfDerivatives},
    {"curve-closest", "ExtremaPC", closestByExtremaPC},
    {"surface-points", "GeomGridEval", gridOfPoints},
    {"surface-normals", "GeomGridEval", gridOfNormals},
#endif
};

int main(int, char** argv)
{
    // Freed arrays stay in the heap, so that a warm run does not pay the system for fresh pages.
    mallopt(M_MMAP_MAX, 0);
    mallopt(M_TRIM_THRESHOLD, INT_MAX);

    std::string verb = argv[1];
    for (const auto& call : calls) {
        if (call.work != argv[2]) continue;
        if (verb == "calls")
            puts(call.name.c_str());
        else if (call.name == argv[3])
            call.run({verb == "answer", argv[4], argv + 5});
    }
}
