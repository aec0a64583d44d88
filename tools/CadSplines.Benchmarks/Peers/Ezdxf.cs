namespace CadSplines.Benchmarks;

/// <summary>A Python that has ezdxf.</summary>
internal sealed class Ezdxf(Command python, string version)
{
    public const string Name = "ezdxf";

    private const string PrintVersion =
        "import ezdxf; print(ezdxf.__version__, 'with' if ezdxf.options.use_c_ext else 'without', 'its C extensions')";

    private const string PrintEntityCount = "import ezdxf, sys; print(len(ezdxf.readfile(sys.argv[1]).modelspace()))";

    public Driver Driver => new(Name, python.With(Path.Combine(AppContext.BaseDirectory, "Peers", "ezdxf_driver.py")));

    /// <summary>The first installation among the prefixes, or null.</summary>
    public static Ezdxf? Find(IEnumerable<string> prefixes)
    {
        foreach (string prefix in prefixes)
        {
            Command python = new(Path.Combine(prefix, "bin", "python3"));
            if (python.With("-c", PrintVersion).TryRead() is string version)
            {
                return new Ezdxf(python, version);
            }
        }

        return null;
    }

    public static string Describe(Ezdxf? found) => found?.ToString() ?? $"no {Name}";

    /// <summary>Reads a file and does nothing with it, but print how many entities its model space has.</summary>
    public Command Reading(string path) => python.With("-c", PrintEntityCount, path);

    public override string ToString() => $"{Name} {version}";
}
