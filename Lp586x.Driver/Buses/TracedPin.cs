namespace Lp586x.Driver;

/// <summary>Passes levels on to another pin and records them.</summary>
internal sealed class TracedPin(OutputPin pin, int number, BusTrace trace) : OutputPin
{
    private readonly string _low = $"gpio {number} 0";
    private readonly string _high = $"gpio {number} 1";

    public override void Write(bool high)
    {
        trace.Add(trace.Now, high ? _high : _low);
        pin.Write(high);
    }
}
