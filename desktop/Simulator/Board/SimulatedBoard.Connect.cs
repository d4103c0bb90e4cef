#nullable enable
using System;
using System.Device.I2c;
using System.Device.Spi;

namespace NfSsd13xx.Simulator;

// Wiring a panel and making the library's real bus for it, in one call.
public sealed partial class SimulatedBoard
{
    // Clear of the pins that a caller is likely to choose.
    private const int FirstChosenPin = 100;
    private const int PinsPerPanel = 5;

    /// <summary>
    /// Wires a panel to pins from 100 up and to bus 1, and returns the real bus for it. The first I2C panel is at 0x3C and
    /// the next at 0x3D. Chip select is the SPI device's own, unless the chip needs it held through a NOP.
    /// </summary>
    /// <param name="panel">The panel.</param>
    /// <param name="kind">The interface; null for the chip's usual one.</param>
    /// <param name="hasResetPin">Whether the reset line is wired.</param>
    /// <param name="hasSupplyPins">Whether both supply switches are wired.</param>
    /// <returns>The bus, on the board's <see cref="Delay"/>.</returns>
    public DisplayBus Connect(SimulatedPanel panel, BusKind? kind = null, bool hasResetPin = true, bool hasSupplyPins = false)
    {
        ArgumentNullException.ThrowIfNull(panel);
        var wiring = new BoardWiring(kind ?? panel.UsualBus);
        int first = FirstChosenPin;
        while (Ports.Exists(port => port.Panel != panel && Uses(port.Wiring, first)))
        {
            first += PinsPerPanel;
        }

        while (FindI2cPort(wiring.BusId, wiring.Address) is { } taken && taken.Panel != panel)
        {
            wiring = wiring with { Address = wiring.Address + 1 };
        }

        bool spi = wiring.Kind != BusKind.I2c;
        return Connect(panel, wiring with
        {
            ChipSelectLine = spi && !panel.NeedsTrailingNop ? first : -1,
            ChipSelectPin = spi && panel.NeedsTrailingNop ? first : -1,
            DataCommandPin = wiring.Kind == BusKind.Spi ? first + 1 : -1,
            ResetPin = hasResetPin ? first + 2 : -1,
            LogicSupplyPin = hasSupplyPins ? first + 3 : -1,
            PanelSupplyPin = hasSupplyPins ? first + 4 : -1,
        });
    }

    /// <summary>Wires a panel as described, and returns the real bus for it.</summary>
    /// <param name="panel">The panel.</param>
    /// <param name="wiring">Its bus and pins.</param>
    /// <param name="spiSettings">The settings of the SPI device; null for mode 3 at the chip's fastest clock.</param>
    /// <returns>The bus, on the board's <see cref="Delay"/>.</returns>
    public DisplayBus Connect(SimulatedPanel panel, BoardWiring wiring, SpiConnectionSettings? spiSettings = null)
    {
        Wire(panel, wiring);
        SpiDevice Spi() => CreateSpiDevice(
            spiSettings ?? new SpiConnectionSettings(wiring.BusId, wiring.ChipSelectLine) { ClockFrequency = SpiPort.FastestClock(panel), Mode = SpiMode.Mode3 });

        (int reset, int select, int logic, int supply) = (wiring.ResetPin, wiring.ChipSelectPin, wiring.LogicSupplyPin, wiring.PanelSupplyPin);
        DisplayBus bus = wiring.Kind switch
        {
            BusKind.Spi => new SpiBus(Spi(), wiring.DataCommandPin, reset, select, logic, supply, Gpio),
            BusKind.ThreeWireSpi => new ThreeWireSpiBus(Spi(), reset, select, logic, supply, Gpio),
            BusKind.CharacterSpi => new CharacterSpiBus(Spi(), reset, select, logic, supply, Gpio),
            _ => new I2cBus(CreateI2cDevice(new I2cConnectionSettings(wiring.BusId, wiring.Address)), reset, logic, supply, Gpio),
        };
        bus.Delay = Delay;
        return bus;
    }

    private static bool Uses(BoardWiring wiring, int first) => Array.Exists(
        [wiring.ChipSelectLine, wiring.ChipSelectPin, wiring.DataCommandPin, wiring.ResetPin, wiring.LogicSupplyPin, wiring.PanelSupplyPin],
        pin => pin >= first && pin < first + PinsPerPanel);
}
