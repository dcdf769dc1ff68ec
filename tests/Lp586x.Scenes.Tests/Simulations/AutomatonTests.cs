using Lp586x.Effects;

namespace Lp586x.Scenes.Tests;

public class AutomatonTests
{
    private const int Width = 21, Height = 13;

    [Theory]
    [InlineData("B3/S23", "3", "23", true)]
    [InlineData("B3/S23", "3", "23", false)]
    [InlineData("23/36", "36", "23", true)]
    [InlineData("s34678 / b3678", "3678", "34678", true)]
    [InlineData("b2s", "2", "", false)]
    public void Each_generation_follows_from_the_last_by_the_rule(string rule, string births, string survivals, bool wraps)
    {
        var boards = Generations($"\"{rule}\", wrap: {wraps}, density: 45%", 5);
        foreach (var (board, next) in boards.Zip(boards.Skip(1)))
        {
            Assert.Equal(board.Select((cell, i) => (cell == 1 ? survivals : births).Contains((char)('0' + Neighbours(board, i, wraps))) ? 1f : 0), next);
        }
    }

    [Fact]
    public void A_dying_cell_neither_counts_nor_is_born()
    {
        var boards = Generations("\"B2/S/C3\"", 4);
        Assert.Equal(boards[2].Select((cell, i) => cell switch { 1 => 0.5f, 0 when Neighbours(boards[2], i, true) == 2 => 1, _ => 0 }), boards[3]);
    }

    [Fact]
    public void Half_way_it_is_the_mean_of_two_generations()
    {
        var boards = Generations("", 2);
        Near.All([.. boards[0].Zip(boards[1], (a, b) => (a + b) / 2)], Draw.Frame("layer automaton(speed: 4)", Width, Height, 0.125).Red.ToArray(), 1e-5);
    }

    [Fact]
    public void A_colony_that_dies_is_sown_again_at_once() => Assert.All(Generations("\"B/S\"", 5), board => Assert.Contains(1f, board));

    [Fact]
    public void A_colony_that_stands_still_is_sown_again_after_twelve_generations()
    {
        var boards = Generations("\"B/S012345678\"", 13);
        Assert.Equal(boards[0], boards[11]);
        Assert.NotEqual(boards[0], boards[12]);
    }

    [Fact]
    public void Life_on_a_small_board_never_settles()
    {
        var boards = Generations("speed: 60Hz", 1500, 6, 11, rate: 60).ConvertAll(board => board.Sum());
        Assert.All(boards.Chunk(100), populations => Assert.True(populations.Distinct().Count() > 4));
    }

    private static List<float[]> Generations(string arguments, int count, int width = Width, int height = Height, double rate = 6)
    {
        using var renderer = Draw.Renderer($"layer automaton({arguments})", PixelMap.Grid(width, height));
        return [.. Enumerable.Range(0, count).Select(n => Array.ConvertAll(renderer.Render(n / rate).Red.ToArray(), value => MathF.Round(value, 4)))];
    }

    private static int Neighbours(float[] board, int cell, bool wraps) => Enumerable.Range(0, 9).Count(n =>
    {
        var (x, y) = (cell % Width + n % 3 - 1, cell / Width + n / 3 - 1);
        return n != 4 && (wraps || (x is >= 0 and < Width && y is >= 0 and < Height)) && board[(y + Height) % Height * Width + (x + Width) % Width] == 1;
    });
}
