using System.Globalization;
using System.Text;

namespace CadSplines.Interchange;

/// <summary>Finds code pages. No provider is registered: that would change the host's whole process.</summary>
internal static class Encodings
{
    private static readonly string[] _numberPrefixes = ["", "cp", "ms", "dos", "ansi_", "windows-"];

    /// <summary>Null if the platform lacks the page.</summary>
    public static Encoding? Find(int page)
    {
#if NET
        return page <= 0 ? null : OrNull(() => CodePagesEncodingProvider.Instance.GetEncoding(page) ?? Encoding.GetEncoding(page));
#else
        return page <= 0 ? null : OrNull(() => Encoding.GetEncoding(page));
#endif
    }

    /// <summary>The page with a number, such as 936 or cp936, or a name, such as gbk; null unless it exists and extends ASCII.</summary>
    public static Encoding? FindExtendingAscii(string name)
    {
        Encoding? page = NumberIn(name) is int number ? Find(number) : Named(name) ?? Named(name.ToUpperInvariant().Replace("UTF", "UTF-"));
        return page is not null && ExtendsAscii(page) ? page : null;
    }

    private static int? NumberIn(string name)
    {
        foreach (string prefix in _numberPrefixes.Where(prefix => name.StartsWith(prefix, StringComparison.OrdinalIgnoreCase)))
        {
            string digits = name[prefix.Length..];
            if (int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out int number))
            {
                return number;
            }
        }

        return null;
    }

    private static Encoding? Named(string name)
    {
#if NET
        return OrNull(() => CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name));
#else
        return OrNull(() => Encoding.GetEncoding(name));
#endif
    }

    private static bool ExtendsAscii(Encoding page)
    {
        const string Sample = "09AZaz ,;.+-";
        return page.GetString(Encoding.ASCII.GetBytes(Sample)) == Sample;
    }

    private static Encoding? OrNull(Func<Encoding> find)
    {
        try
        {
            return find();
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }
}
