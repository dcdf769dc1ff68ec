using static Lp586x.Effects.Fx;

namespace Lp586x.Effects.Tests;

public class ShowTests
{
    private static readonly TimeSpan Second = TimeSpan.FromSeconds(1);

    private static readonly Dictionary<string, Transition> Transitions = new()
    {
        ["fade"] = Transition.Fade(Second),
        ["dip"] = Transition.Dip(Second),
        ["wipe"] = Transition.Wipe(Second),
        ["blinds"] = Transition.Blinds(Second),
        ["iris"] = Transition.Iris(Second),
        ["clock"] = Transition.Clock(Second),
        ["dissolve"] = Transition.Dissolve(Second),
        ["slide"] = Transition.Slide(Second),
        ["zoom"] = Transition.Zoom(Second),
    };

    public static TheoryData<string> Names => [.. Transitions.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_transition_runs_from_the_old_scene_to_the_new_without_a_jump(string name)
    {
        Light old = new(X, Y, 0), next = new(0, X, 1);
        using var renderer = Of(new Scene([new(old, Second), new(next, 2 * Second, Transitions[name])]), 6, 11);
        var frames = Enumerable.Range(0, 241).Select(n => renderer.Render(1 + n / 240.0).All()).ToArray();
        Near.All(Picture.Of(old, 6, 11).All(), frames[0], 1e-5);
        Near.All(Picture.Of(next, 6, 11).All(), frames[^1], 1e-5);
        Assert.All(frames.Zip(frames.Skip(1)), pair => Near.All(pair.First, pair.Second, 0.1));
    }

    [Fact]
    public void A_slide_moves_both_scenes()
    {
        using var renderer = Of(new Scene([new(Col / 10, Second), new(0.5 + Col / 10, Second, Transitions["slide"])]), 4);
        Near.All([0.1, 0.2, 0.3, 0.5], renderer.Render(1.25).Red.ToArray(), 1e-6);
    }

    [Fact]
    public void Each_scene_has_its_own_time_which_runs_on_while_it_fades_out()
    {
        using var renderer = Of(new Scene([new(new Light(T / 10, 0, 0), 2 * Second), new(new Light(0, T / 10, 0), 3 * Second, Transition.Fade(Second, Easing.EaseIn))]));
        Near.All([0.25 * (1 - 0.315357), 0.05 * 0.315357, 0], renderer.Render(2.5).At(), 1e-5);
        Near.All([0, 0.2, 0], renderer.Render(4).At(), 1e-6);
        Near.All([0.1, 0, 0], renderer.Render(5 * 1000 + 1).At(), 1e-6);
    }

    [Fact]
    public void A_shuffled_show_plays_every_scene_each_round_and_none_twice_running()
    {
        using var renderer = Of(new Scene(Enumerable.Range(0, 4).Select(i => new Cue(i / 4.0, Second)), shuffle: true));
        var played = Enumerable.Range(0, 200).Select(n => (int)(renderer.Render(n + 0.5).Red[0] * 4)).ToArray();
        Assert.All(played.Chunk(4), round => Assert.Equal([0, 1, 2, 3], round.Order()));
        Assert.DoesNotContain(played.Zip(played.Skip(1)), pair => pair.First == pair.Second);
        Assert.True(played.Chunk(4).Select(round => string.Concat(round)).Distinct().Count() > 12);
    }

    [Fact]
    public void A_scene_that_is_not_on_show_does_no_work()
    {
        var counter = new CountingStage([0]);
        using var renderer = Of(new Scene([new(0.5, 10 * Second), new(counter.Call()[0], Second)]));
        Assert.All(Enumerable.Range(0, 100), n => Assert.Equal(0.5f, renderer.Render(n / 10.0).Red[0]));
        Assert.Equal(0, counter.Runs[0]);
        renderer.Render(10);
        Assert.Equal(1, counter.Runs[0]);
    }

    private static Renderer Of(Scene scene, int width = 1, int height = 1) => new(scene, PixelMap.Grid(width, height), Picture.Interpreted);

    private sealed record CountingStage(int[] Runs) : Stage
    {
        public override StageState Start(StageContext context) => new State(Runs);

        private sealed class State(int[] runs) : StageState
        {
            public override void Write(in Moment moment) => runs[0]++;
        }
    }
}
