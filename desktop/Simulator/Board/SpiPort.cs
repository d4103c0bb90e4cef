#nullable enable
using System;
using System.Device.Gpio;
using System.Device.Spi;

namespace NfSsd13xx.Simulator;

/// <summary>What the SPI framings share: chip select, and the checks on the clock.</summary>
internal abstract class SpiPort(SimulatedPanel panel, BoardWiring wiring, BoardPins pins) : PanelPort(panel, wiring)
{
    private const long NanosecondsPerSecond = 1_000_000_000;

    /// <summary>The fastest clock that a panel's chip allows, in hertz.</summary>
    public static int FastestClock(SimulatedPanel panel) => (int)(NanosecondsPerSecond / panel.ShortestSpiCycle);

    /// <summary>Whether the chip hears a transfer of the device with these settings.</summary>
    public bool IsSelectedBy(SpiConnectionSettings device) => Wiring.BusId == device.BusId
        && (Wiring.ChipSelectLine >= 0 ? device.ChipSelectLine == Wiring.ChipSelectLine : Wiring.ChipSelectPin < 0 || Level(Wiring.ChipSelectPin) == false);

    /// <summary>Takes one transfer of the device that selects the chip. The clock and format may be another device's.</summary>
    public void Transfer(SpiConnectionSettings device, SpiConnectionSettings format, ReadOnlySpan<byte> sent, Span<byte> received)
    {
        CheckSettings(device, format);
        bool reversed = format.DataFlow == DataFlow.LsbFirst;
        Shift(reversed ? Array.ConvertAll(sent.ToArray(), Reverse) : sent, received);
        for (int i = 0; reversed && i < received.Length; i++)
        {
            received[i] = Reverse(received[i]);
        }

        if (Wiring.ChipSelectLine >= 0)
        {
            Deselect();
        }
    }

    public override void PinChanged(int pin, bool high)
    {
        base.PinChanged(pin, high);
        if (pin == Wiring.ChipSelectPin && high)
        {
            Deselect();
        }
    }

    protected static byte Reverse(byte value)
    {
        int reversed = 0;
        for (int bit = 0; bit < 8; bit++)
        {
            reversed = (reversed << 1) | ((value >> bit) & 1);
        }

        return (byte)reversed;
    }

    protected bool? Level(int pin) => pins.Level(pin);

    /// <summary>Takes bytes as the wire carries them, the first bit highest. <paramref name="received"/> is empty if the host only writes.</summary>
    protected abstract void Shift(ReadOnlySpan<byte> sent, Span<byte> received);

    protected virtual void Deselect() => Panel.Deselect();

    // Both modes sample on the rising edge.
    protected virtual bool Accepts(SpiMode mode) => mode is SpiMode.Mode0 or SpiMode.Mode3;

    private void CheckSettings(SpiConnectionSettings device, SpiConnectionSettings format)
    {
        long clock = format.ClockFrequency;
        if (clock > FastestClock(Panel))
        {
            Panel.Violate($"The SPI clock of {clock} Hz is too fast: the limit is {FastestClock(Panel)} Hz.");
        }
        else if (clock * Panel.LongestSpiCycle < NanosecondsPerSecond)
        {
            Panel.Violate($"The SPI clock of {clock} Hz is too slow.");
        }

        if (!Accepts(format.Mode))
        {
            Panel.Violate($"The chip does not work in SPI mode {(int)format.Mode}.");
        }

        if (device.DataBitLength != 8 || (Wiring.ChipSelectLine >= 0 && device.ChipSelectLineActiveState != PinValue.Low))
        {
            Panel.Violate("SPI needs words of 8 bits and a chip select that is active low.");
        }
    }
}
