using System.Runtime.InteropServices;
using Lp586x.Player;

if (args is ["play", ..])
{
    HeadStart.Begin();
}

// The first signal gives the command a few seconds to darken the LEDs and tidy up. A second one ends the process at once.
const int GraceSeconds = 5;
using var stop = new CancellationTokenSource();
using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
using var hangUp = PosixSignalRegistration.Create(PosixSignal.SIGHUP, Stop);
return Cli.Run(args, new Host(Console.Out, Console.Error, Screen.OfProcess, stop.Token) { BeforeShow = MakeRoom });

// Collects what loading left, and makes room for what the first round of a looped Ogg or MP3 file will leave. Past that, collections resume.
static void MakeRoom() => GC.TryStartNoGCRegion(totalSize: 9 << 20, lohSize: 1 << 20);

void Stop(PosixSignalContext signal)
{
    signal.Cancel = !stop.IsCancellationRequested;
    _ = Task.Delay(TimeSpan.FromSeconds(GraceSeconds), CancellationToken.None).ContinueWith(_ => Environment.Exit(Cli.HardwareOrIo), TaskScheduler.Default);
    stop.Cancel();
}
