using CadSplines.Interchange.Step;

namespace CadSplines.Interchange.Tests.Step.Syntax;

public class InstanceTests : Part21Test
{
    [Fact]
    public void Every_kind_of_value_is_read()
    {
        Parameters values =
            Data("#1=THING(-3,1.E-6,+2.,.BOTH.,.F.,$,*,\"0F\",#2,((1,2),()),LENGTH_MEASURE(2.5),'z');#2=OTHER();")[1].Read();

        Assert.Equal((-3, 1e-6, 2.0, "BOTH", false), (values.Integer(), values.Real(), values.Real(), values.Enumeration(), values.Flag()));
        Assert.True(values.SkipAbsent() && values.SkipAbsent() && !values.SkipAbsent());
        Assert.Equal("OTHER", values.Skip().Reference().Type);
        Assert.Equal([[1, 2], []], values.ListOf(list => list.Integers()));
        Assert.Equal((2.5, "z", ValueKind.None), (values.Real(), values.Text(), values.Next));
    }

    [Theory]
    [InlineData("#1 = point ( 'p' , ( 1.5 , 20. ) ) ;")]
    [InlineData("#1=/* it's; */POINT/**/('p'/* ' */,(/*#2=*/1.5,20./* (\n */));")]
    [InlineData("#1=POI\r\nNT('p',(1.\n5,2.E\n1));")]
    [InlineData("#1=POINT('p',(1.5D0,20));")]
    public void Blanks_comments_line_ends_and_letter_case_mean_nothing(string instance)
    {
        Instance point = Data(instance)[1];

        Assert.Equal("POINT", point.Type);
        Assert.Equal([1.5, 20], point.Read().Skip().Reals());
        Assert.Empty(Notes);
    }

    [Theory]
    [InlineData("(A(1)B()C((2,3),'x)'))")]
    [InlineData("( C((2,3),'x)') A(1) B() )")]
    public void A_complex_instance_reads_like_a_simple_one_whatever_the_order_of_its_parts(string parts)
    {
        Part21File file = Data($"#1={parts};#2=C(1,(2,3),'x)');");

        Assert.True(file[1].Is("B") && !file[1].Is("D"));
        Assert.All([file[1], file[2]], instance =>
        {
            Parameters values = instance.Read("A", "B", "D", "C");
            Assert.Equal(1, values.Integer());
            Assert.Equal([2, 3], values.Integers());
            Assert.Equal("x)", values.Text());
        });
    }

    [Theory]
    [InlineData(7, 3)]
    [InlineData(900_000_000_000_000_000, 5_000_000_000)]
    public void Numbers_come_in_any_order_and_with_gaps(long first, long second)
    {
        Part21File file = Data($"#{first}=A('#1',(#{second},#4));\n#{second}=B();");

        Assert.Equal([$"B #{second} at line 7", "instance #4"], file[first].References().Select(instance => instance.ToString()));
    }

    [Fact]
    public void Data_may_repeat_and_stand_between_the_sections_of_edition_3()
    {
        Part21File file = Whole(
            "ISO-10303-21;HEADER;ENDSEC;ANCHOR;<it's>=#1;ENDSEC;REFERENCE;#3=<http://host/*a.stp#Bolt;1>;ENDSEC;"
            + "DATA('a',('X'));#1=A(#3);ENDSEC;DATA;#2=!OWN(@1);ENDSEC;END-ISO-10303-21;SIGNATURE ab'c== ENDSEC;");

        Assert.Equal((2, "!OWN"), (file.Count, file[2].Type));
        Assert.Equal(["http://host/*a.stp#Bolt;1"], file.ExternalAddresses);
        Assert.Contains("another file", Assert.Throws<BrokenInstanceException>(() => file[3].Read()).Message);
        Assert.Empty(Notes);
    }

    [Theory]
    [InlineData("#1=A(1 2);", "It has 1 2 where a number is expected.")]
    [InlineData("#1=A(#2);", "It has #2 where a number is expected.")]
    [InlineData("#1=A();", "It has nothing where a number is expected.")]
    [InlineData("#1=A(1.E999);", "It has 1.E999 where a finite number is expected.")]
    public void A_wrong_value_is_quoted(string instance, string message) =>
        Assert.Equal(message, Assert.Throws<BrokenInstanceException>(() => Data(instance)[1].Read().Real()).Message);
}
