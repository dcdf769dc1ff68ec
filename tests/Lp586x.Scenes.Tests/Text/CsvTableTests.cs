using System.Globalization;

namespace Lp586x.Scenes.Tests;

public class CsvTableTests
{
    [Theory]
    [InlineData("name,x\nA b,1.5\n\"\"\"\",-2.125\n")]
    [InlineData("sep=;\r\nNAME;X\r\nA b;1,5\r\n\"\"\"\";-2,125")]
    [InlineData("My \"panel, v2\n\n,,\nX (mm),Notes,Name,,\n1.5,\"two\nlines\",A\u00A0b,,\n,,\n−2.125,5\" wide,\"\"\"\"")]
    [InlineData("name\tx\n “A b” \t 1,5\nname\tx\n“\"”\t-2,125")]
    [InlineData("\"name\",\"x\"\n\"A b\",\"1,5\"\n\"\"\"\",\"-2,125\"")]
    [InlineData("name|x\nA b|150%\n\"\"\"\"|-2125e-3")]
    public void A_table_reads_the_same_however_it_was_saved(string text) => Assert.Equal([("A b", 1.5), ("\"", -2.125)], Read(text));

    [Fact]
    public void The_systems_locale_changes_nothing()
    {
        var (before, comma) = (CultureInfo.CurrentCulture, (CultureInfo)CultureInfo.InvariantCulture.Clone());
        (comma.NumberFormat.NumberDecimalSeparator, comma.NumberFormat.NumberGroupSeparator, comma.NumberFormat.NegativeSign) = (",", ".", "−");
        CultureInfo.CurrentCulture = comma;
        try
        {
            Assert.Equal([("A", -1.5)], Read("name,x\nA,-1.5"));
            Assert.Contains("at: (0.5, 0)", BoardWriter.Write(LayoutFile.Parse(new SourceText("a.csv", "x,y\n0,1\n0.5,0")), "a.csv"));
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Theory]
    [InlineData("name,x\nA,\"1,250\"", 2, "decimals or thousands")]
    [InlineData("name;x\nA;1.250", 2, "decimals or thousands")]
    [InlineData("name;x\nA;0.5\nB;1,250", 3, "decimals or thousands")]
    [InlineData("name;x\nA;1.250,5", 2, "without marks between thousands")]
    [InlineData("name,x\nA,1,5", 2, "more cells than the header")]
    [InlineData("x,name\n1,\"A\n2,B\n3,C", 2, "quote is not closed")]
    [InlineData("name,x\nA", 2, "expected a number")]
    [InlineData("name,x\nA,NaN", 2, "expected a number")]
    [InlineData("name,x,X\nA,1,2", 1, "two columns")]
    [InlineData("A,1\nB,2", 1, "expected a header")]
    public void What_could_be_misread_is_refused_at_its_line(string text, int line, string cause)
    {
        var error = Assert.Single(Assert.Throws<SourceException>(() => Read(text)).Diagnostics);
        Assert.Equal(line, error.Line);
        Assert.Contains(cause, error.Message);
    }

    [Fact]
    public void A_header_past_the_limit_is_refused()
    {
        static string Table(int columns) => $"name,x{string.Concat(Enumerable.Range(2, columns - 2).Select(i => $",c{i}"))}\nA,1";
        Assert.Equal([("A", 1)], Read(Table(256)));
        Assert.Contains("at most 256 columns", Assert.Throws<SourceException>(() => Read(Table(257))).Message);
    }

    private static List<(string, double)> Read(string text)
    {
        var table = CsvTable.Read(new SourceText("a.csv", text), "name", "x");
        return [.. table.Rows.Select(row => (row[table.ColumnOf("name")].Text, row[table.ColumnOf("x")].Number("a number")))];
    }
}
