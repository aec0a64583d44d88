using Microsoft.Playwright;
using static System.FormattableString;

namespace CadSplines.Browser.Tests;

public class ReportPageTests(Chromium chromium) : IClassFixture<Chromium>
{
    /// <summary>A parabola 2 wide and 1 high that is flagged closed: a warning at its right end.</summary>
    private static readonly string Arch = Spline(flags: 1, layer: "Arches");

    private static readonly string Broken = Spline(weights: "1 0 1");

    [BrowserFact]
    public async Task The_table_filters_by_severity_rule_and_text()
    {
        await using ReportPage report = await ReportPage.Open(chromium, Section("part.dxf", Arch + ArchAt(5, 0, "Roof") + Broken));
        await Expect(report["#verdict"]).ToHaveTextAsync("Failed");
        await Expect(report["#severities b"]).ToHaveTextAsync(["1", "2", "0"]);
        await Expect(report.Rows).ToContainTextAsync(["weight", "flag-mismatch", "flag-mismatch"]);

        await report["#severities button:has-text('warning')"].ClickAsync();
        await Expect(report["#shown"]).ToHaveTextAsync("1 of 3 findings");
        await Expect(report.Rows).ToContainTextAsync("weight");

        await report["#clear"].ClickAsync();
        await report["#rules button:has-text('flag-mismatch')"].ClickAsync();
        await Expect(report.Rows).ToHaveCountAsync(2);

        await report["#search"].FillAsync("ROOF closed");
        await Expect(report.Rows).ToHaveCountAsync(1);
        await report["#search"].FillAsync("cellar");
        await Expect(report["#empty"]).ToBeVisibleAsync();
    }

    [BrowserFact]
    public async Task The_picture_pans_zooms_and_turns()
    {
        await using ReportPage report = await ReportPage.Open(chromium, Section("part.dxf", Spline()));
        var fitted = await report.InkOf("line");
        Assert.Equal(2, fitted.Width / fitted.Height, 0.03);

        await report.PointAt(0, 0);
        await report.Page.Mouse.WheelAsync(0, 300);
        await report.Drag(60, -20, MouseButton.Right);
        var moved = await report.InkOf("line");
        Assert.InRange(moved.Width / fitted.Width, 0.3, 0.7);
        Assert.Equal(60, moved.X, 2.0);
        Assert.Equal(-20, moved.Y, 2.0);

        // Tilted about x, the arch keeps its width and loses height.
        await report.Drag(0, -150);
        var tilted = await report.InkOf("line");
        Assert.Equal(moved.Width, tilted.Width, 2.0);
        Assert.InRange(tilted.Height / moved.Height, 0.3, 0.7);

        await report["[data-view=top]"].ClickAsync();
        Assert.Equal(fitted, await report.InkOf("line"));
    }

    [BrowserFact]
    public async Task Choosing_a_finding_shows_its_place_and_a_mark_chooses_its_finding()
    {
        await using ReportPage report = await ReportPage.Open(chromium, Section("part.dxf", ArchAt(40, 30) + Spline()));
        var mark = await report.InkOf("warning");
        Assert.True(mark is { X: > 100, Y: < -100 });

        await report.PointAt(mark.X, mark.Y);
        await report.Page.Mouse.DownAsync();
        await report.Page.Mouse.UpAsync();
        await Expect(report["#detail"]).ToContainTextAsync("42, 30, 0");

        // The sight is in the middle, and the arch rises to its left.
        await report.Rows.ClickAsync();
        var (sight, arch) = (await report.InkOf("warning"), await report.InkOf("accent"));
        Assert.Equal(0, Math.Abs(sight.X) + Math.Abs(sight.Y), 2.0);
        Assert.InRange(arch.Width, 100, 400);
        Assert.Equal(-arch.Width / 2, arch.X, 4.0);
        Assert.Equal(-arch.Width / 4, arch.Y, 4.0);
    }

    [BrowserFact]
    public async Task Ten_thousand_findings_need_only_a_screenful_of_rows()
    {
        string arches = string.Concat(Enumerable.Range(0, 10_000).Select(i => ArchAt(i % 100 * 3, i / 100 * 3, Invariant($"L{i}."))));
        await using ReportPage report = await ReportPage.Open(chromium, Section("field.dxf", arches));
        await Expect(report["#shown"]).ToHaveTextAsync("10,000 findings");

        await report["#table"].PressAsync("End");
        await Expect(report["#detail"]).ToContainTextAsync("L9999.");
        await Expect(report["[aria-selected=true]"]).ToBeInViewportAsync();
        Assert.InRange(await report.Rows.CountAsync(), 5, 40);

        await report["#search"].FillAsync("L5050.");
        await report.Rows.ClickAsync();
        await Expect(report["#detail"]).ToContainTextAsync("152, 150, 0");
    }

    [BrowserFact]
    public async Task Names_stay_text()
    {
        const string Name = "</script><!--<script><b id=\"forged\">&amp; {{data}} \\ 図面";
        await using ReportPage report = await ReportPage.Open(chromium, Section(Name + "\u202E\u001B", ArchAt(0, 0, Name)));

        await report.Rows.ClickAsync();

        await Expect(report["h1"]).ToHaveTextAsync(Name + @"\u202E\u001B");
        await Expect(report["#detail"]).ToContainTextAsync(Name);
        await Expect(report["#forged"]).ToHaveCountAsync(0);
    }

    [BrowserFact]
    public async Task What_was_not_checked_has_not_passed()
    {
        const string Acis = "0\n3DSOLID\n1\nabc\n";
        await using ReportPage report = await ReportPage.Open(
            chromium, Section("plate.dxf", Spline()), Section("solid.dxf", Acis), Section("mixed.dxf", Spline() + Acis),
            ReportSection.NotChecked("frame.dwg", "It is DWG."));
        await Expect(report["#verdict"]).ToHaveTextAsync("2 files not checked");
        await Expect(report.Rows.Filter(new() { HasText = "frame.dwg" })).ToContainTextAsync("It is DWG.");

        foreach ((string file, string verdict) in new[] { ("solid", "Not checked"), ("mixed", "Partly checked"), ("plate", "Passed") })
        {
            await report[$"#files button:has-text('{file}.dxf')"].ClickAsync();
            await Expect(report["#verdict"]).ToHaveTextAsync(verdict);
        }
    }

    [BrowserFact]
    public async Task Each_of_many_files_has_its_own_findings_and_picture()
    {
        await using ReportPage report = await ReportPage.Open(
            chromium, Section("a/arch.dxf", Arch), Section("b/tall.dxf", Spline("0 0 0  1 8 0  2 0 0")), Section("b/void.dxf", ""),
            ReportSection.Unreadable("torn.igs", "The file is empty."));
        await Expect(report["#verdict"]).ToHaveTextAsync("1 file failed");
        await Expect(report.Rows).ToContainTextAsync(["torn.igs", "arch.dxf", "void.dxf"]);
        await report.Rows.First.ClickAsync();
        await Expect(report["#detail"]).ToContainTextAsync("no place in the picture");

        await report["#files button:has-text('tall.dxf')"].ClickAsync();

        await Expect(report["#verdict"]).ToHaveTextAsync("Passed");
        await Expect(report.Rows).ToHaveCountAsync(0);
        var tall = await report.InkOf("line");
        Assert.Equal(0.5, tall.Width / tall.Height, 0.02);
    }

    private static string ArchAt(int x, int y, string layer = "0") =>
        Spline(Invariant($"{x} {y} 0  {x + 1} {y + 2} 0  {x + 2} {y} 0"), flags: 1, layer: layer);

    private static ReportSection Section(string name, string entities)
    {
        ReadResult read = CadFile.Read(Open(Dxf(entities)));
        return ReportSection.Of(name, read.Model, Validator.Validate(read));
    }
}
