using Lp586x.Driver;

namespace Lp586x.Scenes;

/// <summary>Reads a CSV file with the columns line, sink and scale: the share of its colour's current that each dot gets.</summary>
internal static class CalibrationFile
{
    private const int MaxBytes = 64 << 10;

    /// <summary>The file that an argument names.</summary>
    public static string PathOf(Expression value, string folder)
    {
        var path = TextFile.Resolve(folder, value.Text("panel.csv"));
        return File.Exists(path) ? path : throw value.Place.Error($"there is no file {path}; the path is relative to the board file");
    }

    public static Dictionary<Dot, double> Read(string path, int lines, int sinks, ColorCurrents currents)
    {
        var table = CsvTable.Read(TextFile.Read(path, MaxBytes), "line", "sink", "scale");
        var (scales, diagnostics) = (new Dictionary<Dot, double>(), new DiagnosticList());
        foreach (var row in table.Rows)
        {
            diagnostics.Try(() =>
            {
                var dot = new Dot(row[table.ColumnOf("line")].Index("line", lines), row[table.ColumnOf("sink")].Index("sink", sinks));
                if (!scales.TryAdd(dot, Scale(row[table.ColumnOf("scale")], currents[Channel.Mono])))
                {
                    throw row[0].Place.Error($"line {dot.Line}, sink {dot.Sink} has a row already; keep one");
                }
            });
        }

        diagnostics.ThrowIfAny();
        return scales;
    }

    private static double Scale(CsvTable.Cell cell, double leastMilliamps) => cell.Number("a scale such as 0.95 or 95%") switch
    {
        < 0 or > 1 =>
            throw cell.Place.Error("a scale is from 0 to 1, or 0% to 100%, as no LED may get more than the chip's current; dim the others"),
        > 0 and var scale when scale * leastMilliamps < CurrentPlan.LeastMilliamps =>
            throw cell.Place.Error("this leaves less than the chip's least current of 0.1mA; raise it, or write 0 for a dark dot"),
        var scale => scale,
    };
}
