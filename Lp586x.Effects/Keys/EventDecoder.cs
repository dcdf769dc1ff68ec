using System.Runtime.InteropServices;

namespace Lp586x.Effects;

/// <summary>Fills in one of a device's bitmaps, such as that of its held keys. Returns false if the device cannot say.</summary>
internal delegate bool DeviceQuery(int request, Span<byte> bits);

/// <summary>Turns the input_event records of one Linux device into presses and lock states.</summary>
internal sealed class EventDecoder
{
    /// <summary>The numbers of EVIOCGKEY, EVIOCGLED and EVIOCGBIT(EV_LED).</summary>
    public const int HeldKeys = 0x18, LitLeds = 0x19, PresentLeds = 0x31;

    private const int Sync = 0, KeyChange = 1, LedChange = 0x11, Report = 0, Dropped = 3, Up = 0, Down = 1, Codes = 768;

    private readonly KeyInput _keys;
    private readonly DeviceQuery _ask;
    private readonly bool[] _isDown = new bool[Codes];
    private readonly byte[] _record;
    private readonly int _leds;
    private int _filled;
    private bool _isDropping;

    /// <param name="keys">Gets the presses.</param>
    /// <param name="ask">Asks the device for its state.</param>
    /// <param name="wordBytes">The size of each of the two numbers of a record's time: 8 on a 64-bit system, and 4 on a 32-bit one.</param>
    public EventDecoder(KeyInput keys, DeviceQuery ask, int wordBytes)
    {
        (_keys, _ask, _record) = (keys, ask, new byte[2 * wordBytes + 8]);
        Span<byte> present = stackalloc byte[8];
        _leds = ask(PresentLeds, present) ? present[0] : 0;
        ReadLocks();
    }

    /// <summary>Takes the next bytes. A device gives whole records, but a FIFO may split them anywhere.</summary>
    public void Take(ReadOnlySpan<byte> bytes)
    {
        while (!bytes.IsEmpty)
        {
            var length = Math.Min(bytes.Length, _record.Length - _filled);
            bytes[..length].CopyTo(_record.AsSpan(_filled));
            bytes = bytes[length..];
            if ((_filled = (_filled + length) % _record.Length) == 0)
            {
                var tail = _record.AsSpan(^8);
                Take(MemoryMarshal.Read<ushort>(tail), MemoryMarshal.Read<ushort>(tail[2..]), MemoryMarshal.Read<int>(tail[4..]));
            }
        }
    }

    /// <summary>Lets go of whatever the device holds, as when it is unplugged.</summary>
    public void ReleaseAll()
    {
        for (var code = 0; code < Codes; code++)
        {
            Set(code, isDown: false);
        }
    }

    private void Take(int type, int code, int value)
    {
        switch (type, code)
        {
            case (Sync, Dropped):
                _isDropping = true;
                break;
            case (Sync, Report) when _isDropping:
                _isDropping = false;
                Resynchronize();
                break;
            case (KeyChange, < Codes) when !_isDropping && value is Up or Down:
                Set(code, value == Down);
                break;
            case (LedChange, _) when !_isDropping && code < Key.Locks.Length:
                _keys.SetLock(Key.Locks[code], value != 0);
                break;
        }
    }

    // The kernel's queue ran over, so what came since is incomplete. A device that cannot say what it holds is taken to hold nothing.
    private void Resynchronize()
    {
        Span<byte> held = stackalloc byte[Codes / 8];
        var isKnown = _ask(HeldKeys, held);
        for (var code = 0; code < Codes; code++)
        {
            Set(code, isKnown && (held[code / 8] >> code % 8 & 1) != 0);
        }

        ReadLocks();
    }

    private void ReadLocks()
    {
        Span<byte> lit = stackalloc byte[8];
        if (_leds == 0 || !_ask(LitLeds, lit))
        {
            return;
        }

        for (var led = 0; led < Key.Locks.Length; led++)
        {
            if ((_leds >> led & 1) != 0)
            {
                _keys.SetLock(Key.Locks[led], (lit[0] >> led & 1) != 0);
            }
        }
    }

    // Where there are lock LEDs, they are the truth: Caps Lock may have been remapped.
    private void Set(int code, bool isDown)
    {
        if (_isDown[code] != isDown && Key.OfCode(code) is { } key)
        {
            _isDown[code] = isDown;
            _keys.Post(key.Name, isDown, switchesLocks: (_leds & Key.LockBit(key.Name)) == 0);
        }
    }
}
