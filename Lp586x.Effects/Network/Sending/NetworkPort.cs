using System.Net;
using System.Net.Sockets;
using Lp586x.Driver;

namespace Lp586x.Effects;

/// <summary>An output while it runs. A thread of its own looks the host up and sends, so no receiver can hold up a frame or another output.</summary>
internal sealed class NetworkPort : DevicePort
{
    // Receivers give a stream up after 2.5 s, so a slow frame is sent again.
    private const int KeepAliveMilliseconds = 800, RetryMilliseconds = 1000, EndingMilliseconds = 1000, VirtualPatienceMilliseconds = 20;

    private readonly NetworkDevice _device;
    private readonly BoardOptions _options;
    private readonly float[] _duty;
    private readonly byte[] _encoded, _sending, _packet = new byte[Packer.MaxPacketBytes];
    private readonly ByteEncoder _encoder;
    private readonly Packer _packer;
    private readonly FrameQueue _queue;
    private readonly Thread _thread;
    private UdpLink? _link;
    private long _retryAt;
    private long? _droppedAtStart;
    private bool _isFailing;

    public NetworkPort(NetworkDevice device, BoardOptions options)
        : base(device)
    {
        var bytes = device.Lines * device.Sinks;
        var padded = (bytes + ByteEncoder.Block - 1) / ByteEncoder.Block * ByteEncoder.Block;
        (_device, _options, _duty, _encoded, _sending) = (device, options, new float[padded], new byte[padded], new byte[bytes]);
        (_encoder, _packer, _queue) = (new ByteEncoder(device.Curve), device.NewPacker(), new FrameQueue(bytes));

        // A process's first socket is slow to make, which would cost the first frames. A name may take any time, so that is left to the thread.
        if (device.Destination.Host is not { } host || IPAddress.TryParse(host, out _))
        {
            Try(() => _link = new UdpLink(device.Destination));
        }

        _thread = new Thread(Run) { IsBackground = true, Name = "lp586x output" };
        _thread.Start();
    }

    public override Span<float> Duty => _duty;

    public override void Send()
    {
        _encoder.Encode(_duty, _encoded);

        // Virtual time would outrun any network, and waiting costs it nothing.
        _queue.Add(_encoded.AsSpan(0, _sending.Length), _options.Clock is VirtualClock ? VirtualPatienceMilliseconds : 0);
    }

    public override void Dispose()
    {
        if (!_options.Hold)
        {
            Duty.Clear();
            Send();
        }

        _queue.Close();
        _thread.Join(EndingMilliseconds);
        if (!_isFailing && _queue.Dropped - _droppedAtStart is > 0 and var dropped)
        {
            Log($"{dropped} frames were left out because the network did not take them in time; try a lower frame rate");
        }

        base.Dispose();
    }

    private void Run()
    {
        Action send = SendFrame;
        while (_queue.Take(_sending, KeepAliveMilliseconds))
        {
            Try(send);
        }

        _packer.End();
        for (var i = 0; i < _packer.EndingFrames && !_options.Hold; i++)
        {
            Try(send);
        }

        _link?.Dispose();
    }

    private void SendFrame()
    {
        _link ??= new UdpLink(_device.Destination);
        for (var index = 0; index < _packer.PacketsPerFrame; index++)
        {
            _link.Send(_packet.AsSpan(0, _packer.Write(_packet, index, _sending)), index);
        }

        _droppedAtStart ??= _queue.Dropped;
    }

    private void Try(Action work)
    {
        if (Environment.TickCount64 < _retryAt)
        {
            return;
        }

        try
        {
            work();
        }
        catch (SocketException failure)
        {
            // The next try looks the name up again, since the host may have a new address.
            _link?.Dispose();
            (_link, _retryAt) = (null, Environment.TickCount64 + RetryMilliseconds);
            if (!_isFailing)
            {
                _isFailing = true;
                Log($"cannot send to {_device.Destination}: {failure.Message}; it is tried again every second");
            }
        }
    }

    private void Log(string message) => _options.Log?.Invoke($"output '{_device.Name}': {message}");
}
