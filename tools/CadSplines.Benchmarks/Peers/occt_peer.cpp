// Open CASCADE's side of the benchmarks. Where it has several calls for one job, each is timed and the fastest counts.
// usage: occt_peer WORK INPUT ANSWER SECONDS [ARGUMENT...]
// Writes its answer as doubles, and prints the least time of one run. With 0 seconds it runs once.
#include <BRepGProp.hxx>
#include <BRepMesh_IncrementalMesh.hxx>
#include <BRepTools.hxx>
#include <BRep_Tool.hxx>
#include <Extrema_ExtPC.hxx>
#include <GProp_GProps.hxx>
#include <GeomAPI_ProjectPointOnSurf.hxx>
#include <GeomAdaptor_Curve.hxx>
#include <GeomAdaptor_Surface.hxx>
#include <Geom_BSplineCurve.hxx>
#include <Geom_BSplineSurface.hxx>
#include <IGESControl_Reader.hxx>
#include <IGESControl_Writer.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>

#include <chrono>
#include <filesystem>
#include <fstream>
#include <sstream>
#include <vector>

using Numbers = std::vector<double>;

static double budget, best = 1e300;
static Numbers input, answer;
static size_t cursor;

template <class Work, class Reset = void (*)()>
static void measure(Work work, Reset reset = [] {})
{
    double spent = 0;
    for (int runs = 0; runs < (budget > 0 ? 3 : 1) || spent < budget; runs++) {
        reset();
        auto start = std::chrono::steady_clock::now();
        work();
        double seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
        best = std::min(best, seconds);
        spent += seconds;
    }
}

static double next() { return input[cursor++]; }

static void put(size_t i, const gp_XYZ& p) { answer[3 * i] = p.X(), answer[3 * i + 1] = p.Y(), answer[3 * i + 2] = p.Z(); }

struct Axis {
    int degree = next(), count = next(), breaks = next();
    TColStd_Array1OfReal knots{1, breaks};
    TColStd_Array1OfInteger multiplicities{1, breaks};

    Axis() { for (int i = 1; i <= breaks; i++) knots(i) = next(), multiplicities(i) = next(); }
};

static void onCurve(const std::string& work)
{
    Axis axis;
    TColgp_Array1OfPnt poles(1, axis.count);
    TColStd_Array1OfReal weights(1, axis.count);
    for (int i = 1; i <= axis.count; i++) poles(i) = gp_Pnt{next(), next(), next()}, weights(i) = next();
    Handle(Geom_BSplineCurve) curve = new Geom_BSplineCurve(poles, weights, axis.knots, axis.multiplicities, axis.degree), copy;
    GeomAdaptor_Curve cached(curve);
    Numbers given(input.begin() + cursor, input.end());
    gp_Pnt point;
    gp_Vec slope;
    answer.resize(3 * given.size());

    if (work == "points") {
        measure([&] { for (size_t i = 0; i < given.size(); i++) cached.D0(given[i], point), put(i, point.XYZ()); });
        measure([&] { for (size_t i = 0; i < given.size(); i++) curve->D0(given[i], point), put(i, point.XYZ()); });
    } else if (work == "derivatives") {
        measure([&] { for (size_t i = 0; i < given.size(); i++) cached.D1(given[i], point, slope), put(i, slope.XYZ()); });
        measure([&] { for (size_t i = 0; i < given.size(); i++) curve->D1(given[i], point, slope), put(i, slope.XYZ()); });
    } else if (work == "closest") {
        Extrema_ExtPC search;
        search.Initialize(cached, curve->FirstParameter(), curve->LastParameter());
        answer.resize(given.size() / 3);
        measure([&] {
            for (size_t i = 0; i < answer.size(); i++) {
                point = gp_Pnt(given[3 * i], given[3 * i + 1], given[3 * i + 2]);
                search.Perform(point);
                double least = std::min(point.SquareDistance(poles.First()), point.SquareDistance(poles.Last()));
                for (int k = 1; search.IsDone() && k <= search.NbExt(); k++) least = std::min(least, search.SquareDistance(k));
                answer[i] = std::sqrt(least);
            }
        });
    } else {
        TColStd_Array1OfReal added(given[0], 1, given.size());
        TColStd_Array1OfInteger once(1, given.size());
        once.Init(1);
        measure([&] { work == "refine" ? copy->InsertKnots(added, once) : copy->IncreaseDegree(axis.degree + given[0]); },
                [&] { copy = Handle(Geom_BSplineCurve)::DownCast(curve->Copy()); });
        answer.resize(3 * copy->NbPoles());
        for (int i = 0; i < copy->NbPoles(); i++) put(i, copy->Pole(i + 1).XYZ());
    }
}

static void onSurface(const std::string& work)
{
    Axis u, v;
    TColgp_Array2OfPnt poles(1, u.count, 1, v.count);
    TColStd_Array2OfReal weights(1, u.count, 1, v.count);
    for (int i = 1; i <= u.count; i++)
        for (int j = 1; j <= v.count; j++) poles(i, j) = gp_Pnt{next(), next(), next()}, weights(i, j) = next();
    Handle(Geom_BSplineSurface) surface =
        new Geom_BSplineSurface(poles, weights, u.knots, v.knots, u.multiplicities, v.multiplicities, u.degree, v.degree);
    GeomAdaptor_Surface cached(surface);
    Numbers given(input.begin() + cursor, input.end());
    size_t n = given.size();
    gp_Pnt point;
    gp_Vec alongU, alongV;

    if (work == "closest") {
        answer.resize(n / 3);
        for (auto algorithm : {Extrema_ExtAlgo_Tree, Extrema_ExtAlgo_Grad}) {
            GeomAPI_ProjectPointOnSurf search;
            search.Init(surface, u.knots.First(), u.knots.Last(), v.knots.First(), v.knots.Last(), algorithm);
            measure([&] {
                for (size_t i = 0; i < answer.size(); i++) {
                    search.Perform(gp_Pnt(given[3 * i], given[3 * i + 1], given[3 * i + 2]));
                    answer[i] = search.NbPoints() > 0 ? search.LowerDistance() : 1e300;
                }
            });
        }
        return;
    }

    answer.resize(3 * n * n);
    if (work == "grid")
        measure([&] {
            for (size_t i = 0; i < n; i++)
                for (size_t j = 0; j < n; j++) cached.D0(given[i], given[j], point), put(i * n + j, point.XYZ());
        });
    else
        measure([&] {
            for (size_t i = 0; i < n; i++)
                for (size_t j = 0; j < n; j++) {
                    cached.D1(given[i], given[j], point, alongU, alongV);
                    put(i * n + j, (alongU ^ alongV).Normalized().XYZ());
                }
        });
}

static void onIges(const std::string& work, const char* path, char** arguments)
{
    TopoDS_Shape shape;
    auto read = [&] {
        IGESControl_Reader reader;
        reader.ReadFile(path);
        reader.TransferRoots();
        shape = reader.OneShape();
    };
    if (work == "read")
        measure(read);
    else
        read();

    if (work == "mesh") {
        measure([&] { BRepMesh_IncrementalMesh(shape, atof(arguments[0]), false, atof(arguments[1]), false); },
                [&] { BRepTools::Clean(shape); });
        answer = {0, 0};
        for (TopExp_Explorer face(shape, TopAbs_FACE); face.More(); face.Next()) {
            TopLoc_Location place;
            auto mesh = BRep_Tool::Triangulation(TopoDS::Face(face.Current()), place);
            for (int k = 1, a, b, c; !mesh.IsNull() && k <= mesh->NbTriangles(); k++) {
                mesh->Triangle(k).Get(a, b, c);
                answer[0] += 1;
                answer[1] += (gp_Vec(mesh->Node(a), mesh->Node(b)) ^ gp_Vec(mesh->Node(a), mesh->Node(c))).Magnitude() / 2;
            }
        }
        return;
    }

    if (work == "write")
        measure([&] {
            std::ostringstream text;
            IGESControl_Writer writer;
            writer.AddShape(shape);
            writer.Write(text);
        });
    GProp_GProps properties;
    BRepGProp::SurfaceProperties(shape, properties, 1e-6);
    answer = {0, properties.Mass()};
    for (TopExp_Explorer face(shape, TopAbs_FACE); face.More(); face.Next()) answer[0]++;
}

int main(int, char** argv)
{
    std::string kind = argv[1], work = kind.substr(kind.find('-') + 1);
    budget = atof(argv[4]);
    if (kind.rfind("iges", 0) == 0) {
        onIges(work, argv[2], argv + 5);
    } else {
        input.resize(std::filesystem::file_size(argv[2]) / sizeof(double));
        std::ifstream(argv[2], std::ios::binary).read(reinterpret_cast<char*>(input.data()), input.size() * sizeof(double));
        if (kind.rfind("curve", 0) == 0)
            onCurve(work);
        else
            onSurface(work);
    }
    std::ofstream(argv[3], std::ios::binary).write(reinterpret_cast<char*>(answer.data()), answer.size() * sizeof(double));
    printf("\n%.9g\n", best);
}
