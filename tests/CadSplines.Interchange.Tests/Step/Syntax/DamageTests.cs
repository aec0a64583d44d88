using CadSplines.Interchange.Step;

namespace CadSplines.Interchange.Tests.Step.Syntax;

public class DamageTests : Part21Test
{
    [Theory]
    [InlineData("#1=A('x',1)", "lacks its semicolon")]
    [InlineData("#1=A('x,1);", "is not closed")]
    [InlineData("#1=A('Bob's',1);", "not doubled")]
    [InlineData("stray words;", "is no instance")]
    [InlineData("#=A(1);", "is no instance")]
    public void Damage_stays_within_its_statement(string damaged, string fault)
    {
        Part21File file = Data($"{damaged}\n#2=B('y',2);\n#3=C('z',3);");

        Assert.Equal("B #2 at line 7", file[2].ToString());
        Assert.Equal(3, file[3].Read().Skip().Integer());
        Assert.Matches($"^Line 6: .*{fault}", Assert.Single(Notes).Message);
    }

    [Fact]
    public void A_broken_header_costs_nothing()
    {
        Part21File file = Whole("ISO-10303-21;\nHEADER;\nFILE_NAME('unclosed,(;\nENDSEC;\nDATA;\n#1=A('x');" + Ending);

        Assert.Equal("x", file[1].Read().Text());
        Assert.Empty(Notes);
    }

    [Fact]
    public void Of_two_instances_with_one_number_the_first_counts()
    {
        Assert.Equal("A", Data("#1=A();\n#1=B();")[1].Type);
        Assert.Equal("Line 7: #1 is passed over: line 6 has it too.", Assert.Single(Notes).Message);
    }

    [Fact]
    public void A_file_that_is_cut_anywhere_in_its_data_says_so_and_keeps_its_whole_instances()
    {
        const string First = "#1=A('it''s',/* c */(#2));", Second = "\n#2=(B(1.5)C('\\S\\''));";
        for (int length = 0; length <= First.Length + Second.Length; length++)
        {
            Part21File file = Whole(Opening + (First + Second)[..length]);

            Assert.Equal(length < First.Length ? 0 : length < First.Length + Second.Length ? 1 : 2, file.Count);
            Assert.Equal((Severity.Error, "truncated"), (Assert.Single(Notes).Severity, Notes[0].Code));
        }
    }

    [Fact]
    public void A_lost_end_mark_alone_is_a_warning()
    {
        Whole(Opening + "#1=A();\nENDSEC;\n");

        Assert.Equal((Severity.Warning, "truncated"), (Assert.Single(Notes).Severity, Notes[0].Code));
    }

    [Fact]
    public void A_second_file_after_the_end_is_not_dropped_silently()
    {
        Whole(Opening + "#1=A();" + Ending + Opening + "#1=B();" + Ending);

        Assert.Equal("Another STEP file follows line 8, and is not read.", Assert.Single(Notes).Message);
    }

    [Fact]
    public void No_text_makes_a_reading_run_past_its_instance()
    {
        string[] pieces = ["#1=", "A", "(", ")", "'", ",", ";", "\n", "#2", "=", "/*", "*/", "\\S\\", "<", ">", ".", " ", "1", "$", "\""];
        Random random = new(1);
        int instances = 0;
        for (int trial = 0; trial < 20_000; trial++)
        {
            Part21File file = Whole("#1=" + string.Concat(random.GetItems(pieces, random.Next(16))) + (trial % 2 == 0 ? ");" : ""));
            instances += file.Count;
            for (int i = 0; i < file.Count; i++)
            {
                Instance instance = file.At(i);
                Assert.DoesNotContain("\n", $"{instance} {instance.References().Count()}");
                Action<Parameters>[] readings =
                [
                    values => values.Text(), values => values.Real(), values => values.Flag(), values => values.References(),
                    values => values.Enumeration(), values => values.OpenTyped(), values => values.Close(), values => values.Integers(),
                ];
                Exception fault = Record.Exception(() =>
                {
                    Parameters values = instance.Read("A", "");
                    Array.ForEach(random.GetItems(readings, 4), read => read(values));
                });
                Assert.True(fault is null or BrokenInstanceException, fault?.ToString());
            }
        }

        Assert.True(instances > 1000);
    }
}
