using System;
using System.Collections.Generic;

namespace NfSsd13xx.Tests.Chips;

/// <summary>One argument of a typed method: its range by the datasheet, and the simulator's settings that a value gives.</summary>
/// <param name="Cause">What the error for a value out of range must name; null for a bool, which is 0 or 1 here.</param>
internal sealed record Knob(string Cause, int Lowest, int Highest, Action<int> Turn, Func<int, string> Gives)
{
    public static IEnumerable<Knob> Of(Display display) =>
    [
        .. OfEveryChip(display),
        .. display is ColorDisplay color ? OfColor(color) : [new("Contrast", 0, 255, v => display.Contrast = v, v => $"contrast={v}")],
        .. display switch
        {
            Ssd1331 chip => OfChip(chip),
            Ssd1351 chip => OfChip(chip),
            Ssd1338 chip => OfChip(chip),
            Ssd1303 chip => OfChip(chip),
            Ssd1327 chip => OfChip(chip),
            Ssd1306 chip => [Switch(chip.SetChargePump, "converter")],
            Ssd1309 chip => [new("mode", 0, 3, v => chip.SetGpio((ChipPinMode)v), v => $"gpio={v}")],
            Sh1106 chip => [Switch(chip.SetDcDcConverter, "converter"), new("level", 0, 3, chip.SetPumpVoltage, v => $"pumpVoltage={v}")],
            _ => throw new ArgumentException("A new chip needs its knobs."),
        },
    ];

    private static Knob Switch(Action<bool> set, string setting) => new(null, 0, 1, v => set(v == 1), v => $"{setting}={v}");

    private static Knob[] Triple(Action<int, int, int> set, string setting) =>
    [
        new("a, b and c", 0, 255, v => set(v, 2, 3), v => $"{setting}A={v};{setting}B=2;{setting}C=3"),
        new("a, b and c", 0, 255, v => set(1, v, 3), v => $"{setting}A=1;{setting}B={v};{setting}C=3"),
        new("a, b and c", 0, 255, v => set(1, 2, v), v => $"{setting}A=1;{setting}B=2;{setting}C={v}"),
    ];

    private static Knob[] OfEveryChip(Display display)
    {
        (Action wake, Action sleep) = (display.Wake, display.Sleep);
        bool is1351 = display is Ssd1351;
        int rows = display switch { Ssd1338 => 132, Ssd1351 or Ssd1327 => 128, _ => 64 };
        (int levels, int unit) = display switch
        {
            Ssd1331 => (31, 2),
            Ssd1338 or Ssd1303 => (127, 1),
            Ssd1306 => (3, 16),
            Ssd1309 => (15, 4),
            Sh1106 => (255, 1),
            _ => (7, 1),
        };
        return
        [
            new("divider", 0, is1351 ? 10 : 15, v => display.SetClock(v, 9), v => $"clock={0x90 + v}"),
            new("frequency", 0, 15, v => display.SetClock(1, v), v => $"clock={(v * 16) + 1}"),
            new("discharge", is1351 ? 2 : 1, 15, v => display.SetPhases(v, 4), v => $"phases={0x40 + v}"),
            new("precharge", is1351 ? 3 : 1, 15, v => display.SetPhases(5, v), v => $"phases={(v * 16) + 5}"),
            new("level", 0, levels, display.SetDeselectLevel, v => $"vcomh={v * unit}"),
            new("rows", 16, rows, display.SetMultiplex, v => $"multiplex={v}"),
            new("rows", 0, rows - 1, display.SetDisplayOffset, v => $"offset={v}"),

            // The SSD1338's usual glass leaves out the first four lines of its scan.
            new("line", 0, rows - 1, display.SetStartLine, v => $"startLine={(display is Ssd1338 ? (v + 128) % 132 : v)}"),
            new("Mode", 0, display is MonoDisplay ? 1 : 2, v => display.Mode = (DisplayMode)v, v => $"allOn={v & 1}" + (display is MonoDisplay ? "" : $";allOff={v >> 1}")),
            Switch(on => (display.Mode, display.Inverted) = (DisplayMode.Normal, on), "inverted"),
            Switch(on => (on ? wake : sleep)(), "displayOn"),
        ];
    }

    private static Knob[] OfColor(ColorDisplay display) =>
    [
        new("level", 0, 15, display.SetMasterCurrent, v => $"masterCurrent={v}"),
        .. Triple(display.SetColorBalance, "contrast"),

        // It scales the balance that the line above leaves.
        new("Contrast", 0, 255, v => display.Contrast = v, v => $"contrastA={v / 255};contrastB={2 * v / 255};contrastC={v}"),
    ];

    private static Knob[] OfChip(Ssd1331 chip) =>
    [
        Switch(on => chip.DimMode = on, "dimmed"),
        Switch(chip.SetPowerSave, "powerSave"),
        new("level", 0, 31, chip.SetPrechargeLevel, v => $"precharge={v * 2}"),
        .. Triple(chip.SetPrechargeSpeed, "secondPrecharge"),
        .. Triple((a, b, c) => chip.SetDimLevels(a, b, c, 9), "dimContrast"),
        new("precharge", 0, 31, v => chip.SetDimLevels(255, 255, 255, v), v => $"dimPrecharge={v}"),
    ];

    private static Knob[] OfChip(Ssd1351 chip) =>
    [
        Switch(chip.SetEnhancement, "enhancement"),
        new("level", 0, 31, chip.SetPrechargeLevel, v => $"precharge={v}"),
        new("clocks", 1, 15, chip.SetSecondPrecharge, v => $"secondPrecharge={v}"),
        new("mode", 0, 3, v => chip.SetGpio(0, (ChipPinMode)v), v => $"gpio={v}"),
        new("mode", 0, 3, v => chip.SetGpio(1, (ChipPinMode)v), v => $"gpio={(v * 4) + 3}"),
        new("pin", 0, 1, v => chip.SetGpio(v, 0), v => v == 0 ? "gpio=12" : "gpio=0"),
    ];

    private static Knob[] OfChip(Ssd1338 chip) =>
    [
        new(null, 0, 3, v => chip.SetSupplies((v & 1) != 0, v >= 2), v => $"masterConfiguration={0x8C + v}"),
        .. Triple(chip.SetPrechargeLevel, "precharge"),
    ];

    private static Knob[] OfChip(Ssd1303 chip) =>
    [
        Switch(chip.SetDcDcConverter, "converter"),
        Switch(chip.SetLowPower, "lowPower"),
        new(null, 0, 1, v => chip.SetAreaColor(v == 1), v => $"areaColor={v};lowPower=1"),
        new("level", 0, 255, chip.SetBankBrightness, v => $"bankBrightness={v}"),
        new("pulse width", 1, 64, v => chip.SetPulseWidths(v, 2, 3, 4), v => $"pulseWidths={v - 1} 1 2 3"),
        new("pulse width", 1, 64, v => chip.SetPulseWidths(1, v, 3, 4), v => $"pulseWidths=0 {v - 1} 2 3"),
        new("pulse width", 1, 64, v => chip.SetPulseWidths(1, 2, v, 4), v => $"pulseWidths=0 1 {v - 1} 3"),
        new("pulse width", 1, 64, v => chip.SetPulseWidths(1, 2, 3, v), v => $"pulseWidths=0 1 2 {v - 1}"),
        new("bank", 1, 32, v => chip.SetBankColor(v, 2), v => v == 1 ? "bankColors0=2 0 0 0" : v == 16 ? "bankColors0=2 0 0 128" : "bankColors1=0 0 0 128"),
        new("color", 0, 3, v => chip.SetBankColor(30, v), v => $"bankColors1=0 0 0 {128 + (v * 4)}"),
    ];

    private static Knob[] OfChip(Ssd1327 chip) =>
    [
        new("level", 0, 8, chip.SetPrechargeLevel, v => $"precharge={v}"),
        new("clocks", 1, 15, chip.SetSecondPrecharge, v => $"secondPrecharge={v}"),
        new("mode", 0, 3, v => chip.SetGpio((ChipPinMode)v), v => $"gpio={v}"),
    ];
}
