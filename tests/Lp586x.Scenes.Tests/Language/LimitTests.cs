namespace Lp586x.Scenes.Tests;

public class LimitTests
{
    private static readonly Dictionary<string, (Func<int, string> Scene, int Limit, string Refusal)> Limits = new()
    {
        ["brackets"] = (n => $"layer {Times(n, "(")}x{Times(n, ")")}", 64, "nested more than 64"),
        ["calls"] = (n => $"layer {Times(n, "sin(")}x{Times(n, ")")}", 64, "nested more than 64"),
        ["signs"] = (n => $"layer {Times(n, "- ")}x", 64, "nested more than 64"),
        ["powers"] = (n => $"layer x{Times(n, " ^ x")}", 64, "nested more than 64"),
        ["conditions"] = (n => $"layer {Times(n, "x ? 1 : ")}0", 64, "nested more than 64"),
        ["blocks"] = (n => $"{Times(n, "group {")} layer x {Times(n, "}")}", 16, "nested more than 16"),
        ["length"] = (n => "layer x //".PadRight(n, '.'), 256 * 1024, "at most 256 KB"),
        ["loop"] = (n => $"for i in 1..{n} {{ layer x * i, blend: add }}", 256, "at most 256 times"),
        ["palette"] = (n => $"let p = palette({Times(n, "red,")})\nlayer p(x)", 64, "1 to 64 colours"),
        ["keyframes"] = (n => $"layer keyframes({Lines(n, i => $"({i}, {i % 2}),")})", 64, "1 to 64 keyframes"),
        ["show"] = (n => $"show {{\n{Times(n, "play x, for: 1s\n")}}}", 256, "at most 256 entries"),
        ["memories"] = (n => Lines(n, i => $"layer smooth(t, {i}), blend: add"), 2000, "more than 2000"),
    };

    public static TheoryData<string> Names => [.. Limits.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_limit_allows_its_value_and_refuses_the_next(string name) => OnSmallStack(() =>
    {
        var (scene, limit, refusal) = Limits[name];
        Assert.InRange(Draw.Frame(scene(limit)).Red[0], 0, 1);
        Assert.Contains(refusal, Draw.Errors(scene(limit + 1))[0].Message);
    });

    [Fact]
    public void A_long_flat_sum_and_a_long_chain_of_names_need_no_deep_stack() => OnSmallStack(() =>
    {
        Near.All([0.5], [Draw.Frame($"layer (x{Times(16_383, "+x")}) / 16384").Red[0]], 1e-6);
        Near.All([0.5], [Draw.Frame($"let a0 = x\n{Lines(8000, i => $"let a{i + 1} = abs(a{i})")}\nlayer a8000").Red[0]], 1e-6);
    });

    [Theory]
    [InlineData("effect e{1}() {{ layer e{0}(); layer e{0}(), opacity: x }}", 60, "too large")]
    [InlineData("let e{1} = move(e{0}, 0.1) + rotate(e{0}, t)", 60, "too large")]
    [InlineData("effect e{1}() {{ layer e{0}() }}", 2000, "nested more than 256")]
    public void A_scene_that_expands_without_bound_is_refused(string line, int count, string refusal) => OnSmallStack(() =>
    {
        var lines = Lines(count, i => string.Format(System.Globalization.CultureInfo.InvariantCulture, line, i, i + 1));
        Assert.Contains(refusal, Assert.Single(Draw.Errors($"effect e0() {{ layer x }}\n{lines}\nlayer e{count}")).Message);
    });

    [Fact]
    public void A_scene_that_needs_too_much_memory_is_refused_before_it_takes_any()
    {
        var scene = SceneFile.Parse(Lines(350, i => $"layer smooth(x, {i + 1}), blend: add"));
        var (map, before) = (Effects.PixelMap.Grid(512, 512), GC.GetAllocatedBytesForCurrentThread());
        Assert.Contains("more than 1024 MB", Assert.Throws<InvalidDataException>(() => new Effects.Renderer(scene, map)).Message);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 20 << 20);
    }

    [Fact]
    public void Nested_loops_are_refused_even_if_they_draw_nothing() =>
        Assert.Contains("too large", Draw.Errors($"{Times(8, "for i in 1..256 {")}{Times(8, "}")}")[0].Message);

    [Fact]
    public void Files_that_use_each_other_or_too_many_others_are_refused()
    {
        using var folder = new TempFolder();
        folder.Write("b.scene", "use \"a.scene\"");
        Assert.Contains("a.scene uses itself", Assert.Throws<SourceException>(() => SceneFile.Load(folder.Write("a.scene", "use \"b.scene\""))).Message);
        var chain = Enumerable.Range(0, 34).Select(i => folder.Write($"{i}.scene", i == 33 ? "layer red" : $"use \"{i + 1}.scene\"")).ToArray();
        Assert.Equal(33, SceneFile.Load(chain[1]).Files.Count);
        Assert.Contains("at most 32 other files", Assert.Throws<SourceException>(() => SceneFile.Load(chain[0])).Message);
    }

    private static string Times(int count, string text) => string.Concat(Enumerable.Repeat(text, count));

    private static string Lines(int count, Func<int, string> line) => string.Join('\n', Enumerable.Range(0, count).Select(line));

    // Windows gives a thread 1 MB, an eighth of what Linux does.
    private static void OnSmallStack(Action test)
    {
        Exception failure = null;
        var thread = new Thread(() => failure = Record.Exception(test), 1 << 20);
        thread.Start();
        thread.Join();
        Assert.Null(failure);
    }
}
