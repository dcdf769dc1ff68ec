namespace Lp586x.Scenes;

/// <summary>Turns a 'show' block into a playlist.</summary>
internal sealed class ShowBinder(BindingContext context, ExpressionBinder expressions)
{
    private const double MaxSeconds = 366 * 86_400;

    private static readonly Slot Transition = Slot.Any("transition").Optional();

    public static Light Playable(Light light, Place place) => TransitionFunctions.NeedsTransition(light)
        ? throw place.Error("'from', 'to' and 'progress' have a meaning only inside transition(…)")
        : light;

    public Playlist Bind(Block show, Scope scope)
    {
        var options = Match("show", [Slot.Flag("shuffle", false), Slot.Number("repeat").Optional(), Transition], show.Keyword, show.Arguments, scope);
        var rounds = options[1].IsMissing ? (int?)null : options[1].Whole(1, 1_000_000);
        var cues = new List<Cue>();
        var failures = show.Body.Count(statement => !context.Try(() => cues.AddRange(Cues(statement, options[2], scope, cues.Count))));
        return failures > 0 ? throw BindingContext.Echo()
            : cues.Count > 0 ? new Playlist([.. cues], options[0].Flag, rounds)
            : throw show.Keyword.Place.Error("a show needs at least one line such as 'play calm, for: 10s'");
    }

    private IEnumerable<Cue> Cues(Statement statement, Given usualTransition, Scope scope, int before)
    {
        if (statement is not Directive { Keyword.Key: "play" } play)
        {
            throw statement is Broken ? BindingContext.Echo() : statement.Keyword.Place.Error("a show holds only 'play' lines");
        }

        Slot[] slots = [Slot.Color("scene"), Slot.Number("for", Unit.Time).Within(0.001, MaxSeconds).Optional(), Transition, Slot.Number("repeat", 1)];
        var a = Match("play", slots, play.Keyword, play.Arguments, scope);
        if (a[1].IsMissing)
        {
            throw play.Keyword.Place.Error($"'for' is missing; write 'play {a[0].Place.Text}, for: 10s'");
        }

        var (duration, times) = (TimeSpan.FromSeconds(a[1].Constant), a[3].Whole(1, Scene.MaxCues));
        var transition = (a[2].IsMissing ? usualTransition : a[2]) is { IsMissing: false } given ? given.Transition : null;
        return transition?.Duration > duration ? throw a[1].Place.Error("this is shorter than its transition, which is part of it")
            : before + times > Scene.MaxCues ? throw play.Keyword.Place.Error($"a show has at most {Scene.MaxCues} entries, repeats included")
            : Enumerable.Repeat(new Cue(Playable(a[0].Color, a[0].Place), duration, transition), times);
    }

    private Arguments Match(string name, Slot[] slots, Name keyword, IReadOnlyList<Argument> arguments, Scope scope) =>
        expressions.Calls.Match(name, slots, arguments, keyword.Place, scope);
}
