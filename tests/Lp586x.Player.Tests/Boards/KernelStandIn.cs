using System.Device.Spi;
using System.Diagnostics;
using System.Net.Sockets;
using System.Text;
using Lp586x.Driver;
using Lp586x.Driver.Emulation;

namespace Lp586x.Player.Tests;

/// <summary>
/// Runs the unchanged command as a process whose calls to the kernel's I2C and SPI devices and to libgpiod end at emulated chips here.
/// The process can reach no real device.
/// </summary>
internal sealed class KernelStandIn : IDisposable
{
    private const int NoSuchFile = 2, Denied = 13, RemoteIoError = 121;

    private static readonly Lazy<string> Libraries = new(Compile);

    private readonly TempFolder _folder = new();
    private readonly Socket _listener = new(AddressFamily.Unix, SocketType.Stream, ProtocolType.Unspecified);
    private readonly Lock _gate = new();

    public KernelStandIn()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "The stand-in is for Linux.");
        Needs.Program("gcc");
        _listener.Bind(new UnixDomainSocketEndPoint(_folder.PathOf("socket")));
        _listener.Listen();
        Start(Accept);
    }

    public Dictionary<string, EmulatedI2cBus> I2c { get; } = [];

    public Dictionary<string, EmulatedMatrixChip> Spi { get; } = [];

    /// <summary>The lines of /dev/gpiochip99, a chip that no real machine has.</summary>
    public Dictionary<int, EmulatedPin> Pins { get; } = [];

    public HashSet<string> Forbidden { get; } = [];

    public EmulatedMatrixChip AddI2cChip(string path, MatrixPart part, int address)
    {
        var chip = new EmulatedMatrixChip(part, Clock.Real);
        I2c.TryAdd(path, new EmulatedI2cBus(Clock.Real));
        I2c[path].Attach(chip, address);
        return chip;
    }

    public string Write(string name, string text) => _folder.Write(name, text);

    public Tool.Result Run(params string[] args) => Tool.Finish(Launch(args));

    public Process Launch(params string[] args)
    {
        var start = Tool.StartInfo(args);
        (start.Environment["LD_LIBRARY_PATH"], start.Environment["STAND_IN_SOCKET"]) = (Libraries.Value, _folder.PathOf("socket"));
        return Process.Start(start);
    }

    /// <summary>Waits until something holds between two transfers, for at most half a minute.</summary>
    public void Await(Func<bool> condition) => Assert.True(SpinWait.SpinUntil(() => Between(condition), TimeSpan.FromSeconds(30)));

    public T Between<T>(Func<T> work)
    {
        lock (_gate)
        {
            return work();
        }
    }

    public void Dispose()
    {
        _listener.Dispose();
        _folder.Dispose();
    }

    private static void Start(Action work) => new Thread(() => work()) { IsBackground = true }.Start();

    private static string Compile()
    {
        var folder = Directory.CreateDirectory(Path.Combine(AppContext.BaseDirectory, "stand-in")).FullName;
        var source = Repository.PathOf("tests/Lp586x.Player.Tests/Boards/stand-in.c");
        using var gcc = Process.Start(
            "gcc", ["-std=gnu11", "-shared", "-fPIC", "-Wall", "-Werror", "-o", Path.Combine(folder, "libc.so"), source, "-ldl"]);
        gcc.WaitForExit();
        Assert.Equal(0, gcc.ExitCode);
        File.Copy(Path.Combine(folder, "libc.so"), Path.Combine(folder, "libgpiod.so.3"), overwrite: true);
        return folder;
    }

    private void Accept()
    {
        try
        {
            while (_listener.Accept() is var connection)
            {
                Start(() => Serve(connection));
            }
        }
        catch (Exception error) when (error is SocketException or ObjectDisposedException)
        {
            // The test is over.
        }
    }

    private void Serve(Socket connection)
    {
        using var stream = new NetworkStream(connection, ownsSocket: true);
        using var reader = new BinaryReader(stream);
        var (path, mode) = ("", SpiMode.Mode3);
        try
        {
            while (true)
            {
                var (kind, value, outLength, inLength) = ((char)reader.ReadInt32(), reader.ReadInt32(), reader.ReadInt32(), reader.ReadInt32());
                var (sent, received) = (reader.ReadBytes(outLength), new byte[inLength]);
                (path, mode) = (kind == 'o' ? Encoding.UTF8.GetString(sent) : path, kind == 'm' ? (SpiMode)value : mode);
                var error = Between(() => Answer(kind, value, path, mode, sent, received));
                stream.Write([.. BitConverter.GetBytes(error), .. error == 0 ? received : []]);
            }
        }
        catch (IOException)
        {
            // The device was closed.
        }
    }

    private int Answer(char kind, int value, string path, SpiMode mode, byte[] sent, byte[] received)
    {
        switch (kind)
        {
            case 'o':
                return Forbidden.Contains(path) ? Denied : I2c.ContainsKey(path) || Spi.ContainsKey(path) || path == "/dev/gpiochip99"
                    ? 0
                    : NoSuchFile;
            case 'i':
                using (var device = I2c[path].CreateDevice(value))
                {
                    return Record.Exception(() => device.WriteRead(sent, received)) is null ? 0 : RemoteIoError;
                }

            case 's':
                using (var device = new EmulatedSpiDevice(Spi[path], new SpiConnectionSettings(0, 0) { ClockFrequency = value, Mode = mode }))
                {
                    device.TransferFullDuplex(sent, received.Length > 0 ? received : new byte[sent.Length]);
                    return 0;
                }

            case 'h' or 'l':
                Pins[value].Write(kind == 'h');
                return 0;
            default:
                return 0;
        }
    }
}
