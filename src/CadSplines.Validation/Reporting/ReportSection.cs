using CadSplines.Validation.Reporting;
using CadSplines.Validation.Rules;

namespace CadSplines.Validation;

/// <summary>One file's part of an <see cref="HtmlReport"/>: its findings and its picture. It does not keep the model alive.</summary>
public sealed class ReportSection
{
    private ReportSection(string data) => Data = data;

    internal string Data { get; }

    /// <summary>Draws a model and lists what validation found in it.</summary>
    /// <param name="name">What the page calls the file.</param>
    /// <param name="model">The model that was validated.</param>
    /// <param name="report">What was found.</param>
    /// <param name="options">Bounds on the size.</param>
    /// <param name="cancellation">Stops the drawing.</param>
    /// <exception cref="ArgumentNullException">The name, the model or the report is null.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static ReportSection Of(
        string name, CadModel model, ValidationReport report, ReportSectionOptions? options = null,
        CancellationToken cancellation = default) =>
        new(PageData.Of(Guard.NotNull(name), Guard.NotNull(model), Guard.NotNull(report), options ?? new(), cancellation));

    /// <summary>A file that could not be read. It counts as an error of the rule "unreadable".</summary>
    /// <exception cref="ArgumentNullException">The name or the reason is null.</exception>
    public static ReportSection Unreadable(string name, string reason) =>
        new(PageData.OfUnread(Guard.NotNull(name), Verdict.Failed, new("unreadable", Severity.Error, Guard.NotNull(reason))));

    /// <summary>A file that was passed over, such as one of another CAD format. It counts as a warning of the rule "unchecked".</summary>
    /// <exception cref="ArgumentNullException">The name or the reason is null.</exception>
    public static ReportSection NotChecked(string name, string reason) =>
        new(PageData.OfUnread(Guard.NotNull(name), Verdict.NotChecked, new(UncheckedRule.Code, Severity.Warning, Guard.NotNull(reason))));
}
