namespace Lp586x.Player;

internal sealed class IdentifyCommand : Subcommand
{
    // Plain to see, and gentle on an LED whose rating may be a guess.
    private const float Level = 0.25f;
    private const double FrameRate = 20;

    private const string Instructions = """
        One dot lights at a time. Type where it is and its colour (r, g, b, or w for a single-colour LED):
          2,0 r     column 2, row 0, red           Esc g     the pixel named Esc, green
          b         blue, of the same pixel        Esc 2,0 g a name and a place
          (Enter)   nothing lit                    back      the dot before
          done      stop here, and print the pixel statements
        """;

    private readonly Option<string> _board = DrivingArguments.BoardOption(isRequired: true);
    private readonly Option<double?> _step =
        Quantity.Option("--step", "T", "Asks nothing, and lights each dot for this long.", Unit.Time, 0.01, 3600);
    private readonly DrivingArguments _driving = new();

    public IdentifyCommand()
        : base("identify", "Lights one dot at a time, asks where it is, and prints pixel statements. The board needs only its buses and chips.",
            "identify --board new.board > pixels.txt", "identify --board new.board --step 1s")
    {
        this.AddAll(_board, _step);
        _driving.AddTo(this, canHold: false);
    }

    public override int Run(ParseResult line, Host host)
    {
        var file = FileArgument.Checked(line.GetRequiredValue(_board));
        var board = BoardFile.LoadEveryDot(file);
        using var output =
            board.Open(_driving.Read(line, board).Begin([file, .. board.Files], host.Error.WriteLine) with { FrameRate = FrameRate });
        if (line.GetValue(_step) is { } seconds)
        {
            Walk(output, seconds, host);
        }
        else if (!Ask(output, host))
        {
            host.Error.WriteLine("There is no input to read answers from, so each dot lights for half a second.");
            Walk(output, 0.5, host);
        }

        return 0;
    }

    private static string NameOf(Board board, int dot) => board.WiresOf(dot).Select(pair => pair.Device.NameOf(pair.Wire.Dot)).Single();

    private static Frame Only(PixelMap map, int dot)
    {
        var frame = new Frame(map);
        frame.Red[dot] = frame.Green[dot] = frame.Blue[dot] = Level;
        return frame;
    }

    private static void Walk(BoardOutput output, double seconds, Host host)
    {
        var frames = (int)Math.Ceiling(seconds * FrameRate);
        for (var dot = 0; dot < output.Map.Count && !host.Stop.IsCancellationRequested; dot++)
        {
            host.Out.WriteLine(NameOf(output.Board, dot));
            var (frame, start) = (Only(output.Map, dot), output.Clock.Now);
            for (var n = 1; n <= frames && !host.Stop.IsCancellationRequested; n++)
            {
                output.Show(frame);
                output.Clock.WaitUntil(start + TimeSpan.FromSeconds(seconds * n / frames));
            }
        }
    }

    /// <summary>Returns false if the input was empty from the start. However it ends, the answers so far are printed.</summary>
    private static bool Ask(BoardOutput output, Host host)
    {
        var (notes, hasInput) = (new WiringNotes(), false);
        host.Error.WriteLine(Instructions);
        for (var dot = 0; dot < output.Map.Count;)
        {
            var name = NameOf(output.Board, dot);
            host.Error.Write($"{dot + 1}/{output.Map.Count} {name}: ");
            var answer = AnswerWhileShowing(output, Only(output.Map, dot), host)?.Trim();
            hasInput |= answer is not null;
            if (answer is null || answer.Equals("done", StringComparison.OrdinalIgnoreCase))
            {
                break;
            }

            if (answer.Equals("back", StringComparison.OrdinalIgnoreCase))
            {
                notes.Remove(dot = Math.Max(0, dot - 1));
            }
            else if (answer == "" || notes.TryAdd(dot, name, answer))
            {
                dot++;
            }
            else
            {
                host.Error.WriteLine("Give a place or a name and then a colour, as in 2,0 r; or Enter, back or done.");
            }
        }

        host.Error.WriteLine(notes.Count > 0 ? "\nPut these lines in the board file, in place of any tile:" : "");
        notes.Statements().ToList().ForEach(host.Out.WriteLine);
        return hasInput || host.Stop.IsCancellationRequested;
    }

    // Frames go on meanwhile, so that a chip which resets is lit again and Ctrl+C is noticed.
    private static string? AnswerWhileShowing(BoardOutput output, Frame frame, Host host)
    {
        output.Show(frame);
        var answer = Task.Run(host.In.ReadLine);
        while (!answer.Wait(TimeSpan.FromSeconds(1 / FrameRate)))
        {
            if (host.Stop.IsCancellationRequested)
            {
                return null;
            }

            output.Show(frame);
        }

        return answer.Result;
    }
}
