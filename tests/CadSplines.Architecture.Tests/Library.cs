using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace CadSplines.Architecture.Tests;

/// <summary>
/// A library compiled from its source. Folders share namespaces, so only the compiler's semantic model can tell which uses which.
/// </summary>
internal sealed class Library
{
    /// <summary>What the project files add to the source.</summary>
    private const string Preamble = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Threading;
        global using System.Threading.Tasks;
        global using static System.FormattableString;
        [assembly: System.Runtime.CompilerServices.InternalsVisibleTo("CadSplines.Interchange")]
        [assembly: System.Runtime.CompilerServices.InternalsVisibleTo("CadSplines.Meshing")]
        [assembly: System.Runtime.CompilerServices.InternalsVisibleTo("CadSplines.Validation")]
        """;

    private static readonly CSharpParseOptions Language =
        new(LanguageVersion.CSharp14, DocumentationMode.None, preprocessorSymbols: ["NET"]);

    private static readonly MetadataReference[] Dependencies =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator)
            .Where(path => Path.GetFileName(path).Split('.')[0] is "System" or "netstandard" or "MathNet")
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    private readonly CSharpCompilation _compilation;
    private readonly SyntaxTree[] _trees;
    private readonly Lazy<Use[]> _uses;

    /// <summary>Compiles source files, whose paths are relative to the project's folder.</summary>
    public Library(string name, IEnumerable<(string Path, string Text)> files, params Library[] references)
    {
        _trees = [.. files.Select(file => CSharpSyntaxTree.ParseText(file.Text, Language, file.Path))];
        _compilation = CSharpCompilation.Create(
            name,
            [.. _trees, CSharpSyntaxTree.ParseText(Preamble, Language)],
            [.. Dependencies, .. references.Select(library => library._compilation.ToMetadataReference())],
            new(OutputKind.DynamicallyLinkedLibrary, nullableContextOptions: NullableContextOptions.Annotations, warningLevel: 0));
        _uses = new(() => [.. _trees.AsParallel().AsOrdered().SelectMany(UsesIn)]);
    }

    public static Library Kernel { get; } = new("CadSplines", SourceOf("CadSplines"));

    public static Library Meshing { get; } = new("CadSplines.Meshing", [.. SourceOf("CadSplines.Meshing"), UsingTopology], Kernel);

    public static Library Interchange { get; } =
        new("CadSplines.Interchange", [.. SourceOf("CadSplines.Interchange"), UsingTopology], Kernel);

    public static Library Validation { get; } = new(
        "CadSplines.Validation",
        [.. SourceOf("CadSplines.Validation"), UsingTopology, ("", "global using CadSplines.Interchange;")],
        Kernel,
        Interchange);

    private static (string, string) UsingTopology => ("", "global using CadSplines.Topology;");

    public IEnumerable<string> Files => _trees.Select(tree => tree.FilePath).Where(path => path != "");

    public IReadOnlyList<Use> Uses => _uses.Value;

    public IEnumerable<string> Errors() =>
        _compilation.GetDiagnostics().Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error).Select(error => $"{error}");

    public static string FolderOf(string path) => path.Contains('/') ? path.Split('/')[0] : LayerTable.Root;

    private static IEnumerable<(string Path, string Text)> SourceOf(string project)
    {
        string root = Path.Combine(TestData.RepositoryRoot, "src", project);
        return Directory.EnumerateFiles(root, "*.cs", SearchOption.AllDirectories)
            .Order(StringComparer.Ordinal)
            .Select(path => (Path.GetRelativePath(root, path).Replace('\\', '/'), File.ReadAllText(path)));
    }

    private IEnumerable<Use> UsesIn(SyntaxTree tree)
    {
        SemanticModel model = _compilation.GetSemanticModel(tree);
        string from = FolderOf(tree.FilePath);
        foreach (SyntaxNode node in tree.GetRoot().DescendantNodes())
        {
            if (node is not (SimpleNameSyntax or ImplicitObjectCreationExpressionSyntax))
            {
                continue;
            }

            ISymbol symbol = model.GetSymbolInfo(node).Symbol;
            if (!IsOwnTypeOrMember(symbol))
            {
                continue;
            }

            IEnumerable<string> files = symbol.Locations.Where(place => place.IsInSource).Select(place => place.SourceTree.FilePath);
            foreach (string to in files.Select(FolderOf).Distinct().Where(folder => folder != from))
            {
                int line = node.GetLocation().GetLineSpan().StartLinePosition.Line + 1;
                string usingType = node.Ancestors().OfType<BaseTypeDeclarationSyntax>().LastOrDefault()?.Identifier.Text;
                string name = symbol.ToDisplayString(SymbolDisplayFormat.CSharpShortErrorMessageFormat);
                yield return new(from, to, usingType, OutermostType(symbol).Name, $"{tree.FilePath}:{line} uses {name} of {to}");
            }
        }
    }

    /// <summary>The elements of tuples and of anonymous types are left out: they are declared wherever they are first named.</summary>
    private bool IsOwnTypeOrMember(ISymbol symbol) =>
        symbol is INamedTypeSymbol or IMethodSymbol or IPropertySymbol or IFieldSymbol or IEventSymbol
        && OutermostType(symbol) is INamedTypeSymbol { IsTupleType: false, IsAnonymousType: false } type
        && SymbolEqualityComparer.Default.Equals(type.ContainingAssembly, _compilation.Assembly);

    private static ISymbol OutermostType(ISymbol symbol) => symbol.ContainingType is null ? symbol : OutermostType(symbol.ContainingType);
}
