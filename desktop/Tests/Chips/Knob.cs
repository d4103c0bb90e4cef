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
        .. display is ColorDisplay color ? OfColor(color) : [new("Contrast", 0, 255, v => display.Contrast = v, v => $"contrast={Math.Max(v, display is Ssd1315 ? 1 : 0)}")],
        .. display switch
        {
            Ssd1331 chip => OfChip(chip),
            Ssd1351 chip => OfChip(chip),
            Ssd1338 chip => OfChip(chip),
            Ssd1303 chip => OfChip(chip),
            Ssd1305 chip => OfChip(chip),
            Ssd1315 chip => OfChip(chip),
            Ssd1322 chip => OfChip(chip),
            Ssd1327 chip => OfChip(chip),
            Ssd1306 chip => [Switch(chip.SetChargePump, "converter")],
            Ssd1309 chip => [new("mode", 0, 3, v => chip.SetGpio((ChipPinMode)v), v => $"gpio={v}")],
            Sh1106 chip => [Switch(chip.SetDcDcConverter, "converter"), new("level", 0, 3, chip.SetPumpVoltage, v => $"pumpVoltage={v}")],
            Sh1107 chip => [Switch(chip.SetDcDcConverter, "converter")],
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
        bool hasSsd1351Timing = display is Ssd1351 or Ssd1322;

        // Sino Wealth's chips have the discharge in the high half.
        int Phases(int discharge, int precharge) => display is Sh1106 or Sh1107 ? (discharge * 16) + precharge : (precharge * 16) + discharge;
        int rows = display switch { Ssd1338 => 132, Ssd1351 or Ssd1322 or Ssd1327 or Sh1107 => 128, _ => 64 };
        (int levels, int unit) = display switch
        {
            Ssd1331 => (31, 2),
            Ssd1338 or Ssd1303 => (127, 1),
            Ssd1306 or Ssd1315 => (3, 16),
            Ssd1305 or Ssd1309 => (15, 4),
            Sh1106 or Sh1107 => (255, 1),
            _ => (7, 1),
        };
        return
        [
            new("divider", 0, hasSsd1351Timing ? 10 : 15, v => display.SetClock(v, 9), v => $"clock={0x90 + v}"),
            new("frequency", 0, 15, v => display.SetClock(1, v), v => $"clock={(v * 16) + 1}"),
            new("discharge", hasSsd1351Timing ? 2 : 1, 15, v => display.SetPhases(v, 4), v => $"phases={Phases(v, 4)}"),
            new("precharge", hasSsd1351Timing ? 3 : display is Sh1107 ? 0 : 1, 15, v => display.SetPhases(5, v), v => $"phases={Phases(5, v)}"),
            new("level", 0, levels, display.SetDeselectLevel, v => $"vcomh={v * unit}"),

            // The SSD1322's usual glass pairs its COM pins.
            new("rows", 16, display is Ssd1322 ? 64 : rows, display.SetMultiplex, v => $"multiplex={v}"),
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
        .. OfTwoPins(chip.SetGpio),
    ];

    private static Knob[] OfTwoPins(Action<int, ChipPinMode> setGpio) =>
    [
        new("mode", 0, 3, v => setGpio(0, (ChipPinMode)v), v => $"gpio={v}"),
        new("mode", 0, 3, v => setGpio(1, (ChipPinMode)v), v => $"gpio={(v * 4) + 3}"),
        new("pin", 0, 1, v => setGpio(v, 0), v => v == 0 ? "gpio=12" : "gpio=0"),
    ];

    private static Knob[] OfChip(Ssd1338 chip) =>
    [
        new(null, 0, 3, v => chip.SetSupplies((v & 1) != 0, v >= 2), v => $"masterConfiguration={0x8C + v}"),
        .. Triple(chip.SetPrechargeLevel, "precharge"),
    ];

    private static Knob[] OfChip(Ssd1303 chip) =>
    [
        Switch(chip.SetDcDcConverter, "converter"),
        .. OfAreaColor(chip.SetLowPower, chip.SetAreaColor, chip.SetBankBrightness, chip.SetBankColor),
        .. OfPulseWidths(chip.SetPulseWidths, 1),
    ];

    private static Knob[] OfChip(Ssd1305 chip) =>
    [
        Switch(on => chip.DimMode = on, "dimmed"),
        new("contrast", 0, 255, v => chip.SetDimLevels(v, 7), v => $"dimContrast={v};dimBankBrightness=7"),
        new("bankBrightness", 0, 255, v => chip.SetDimLevels(9, v), v => $"dimContrast=9;dimBankBrightness={v}"),
        .. OfAreaColor(chip.SetLowPower, chip.SetAreaColor, chip.SetBankBrightness, chip.SetBankColor),
        .. OfPulseWidths(chip.SetPulseWidths, 32),
    ];

    private static Knob[] OfAreaColor(Action<bool> setLowPower, Action<bool> setAreaColor, Action<int> setBankBrightness, Action<int, int> setBankColor) =>
    [
        Switch(setLowPower, "lowPower"),
        new(null, 0, 1, v => setAreaColor(v == 1), v => $"areaColor={v};lowPower=1"),
        new("level", 0, 255, setBankBrightness, v => $"bankBrightness={v}"),
        new("bank", 1, 32, v => setBankColor(v, 2), v => v == 1 ? "bankColors0=2 0 0 0" : v == 16 ? "bankColors0=2 0 0 128" : "bankColors1=0 0 0 128"),
        new("color", 0, 3, v => setBankColor(30, v), v => $"bankColors1=0 0 0 {128 + (v * 4)}"),
    ];

    private static Knob[] OfPulseWidths(Action<int, int, int, int> set, int shortest) =>
    [
        new("pulse width", shortest, 64, v => set(v, 42, 43, 44), v => $"pulseWidths={v - 1} 41 42 43"),
        new("pulse width", shortest, 64, v => set(41, v, 43, 44), v => $"pulseWidths=40 {v - 1} 42 43"),
        new("pulse width", shortest, 64, v => set(41, 42, v, 44), v => $"pulseWidths=40 41 {v - 1} 43"),
        new("pulse width", shortest, 64, v => set(41, 42, 43, v), v => $"pulseWidths=40 41 42 {v - 1}"),
    ];

    private static Knob[] OfChip(Ssd1315 chip) =>
    [
        Switch(chip.SetChargePump, "converter"),
        new("level", 0, 2, chip.SetPumpVoltage, v => $"converter=1;pumpMillivolts={v switch { 0 => 7500, 1 => 8500, _ => 9000 }}"),
        new("level", 0, 2, chip.SetCurrentReference, v => $"internalReference={v switch { 0 => 0x00, 1 => 0x10, _ => 0x30 }}"),
        new("interval", 1, 16, v => chip.SetFade(FadeMode.OutAndIn, v), v => $"fade={0x30 + v - 1}"),
        new("mode", 0, 2, v => chip.SetFade((FadeMode)v), v => $"fade={v switch { 0 => 0x00, 1 => 0x20, _ => 0x30 }}"),
        Switch(chip.SetZoom, "zoom"),
    ];

    private static Knob[] OfChip(Ssd1322 chip) =>
    [
        new("level", 0, 15, chip.SetMasterCurrent, v => $"masterCurrent={v}"),
        Switch(chip.SetEnhancement, "enhancedLowGrays"),
        new("level", 0, 31, chip.SetPrechargeLevel, v => $"precharge={v}"),
        new("clocks", 0, 15, chip.SetSecondPrecharge, v => $"secondPrecharge={v}"),
        .. OfTwoPins(chip.SetGpio),
    ];

    private static Knob[] OfChip(Ssd1327 chip) =>
    [
        new("level", 0, 8, chip.SetPrechargeLevel, v => $"precharge={v}"),
        new("clocks", 1, 15, chip.SetSecondPrecharge, v => $"secondPrecharge={v}"),
        new("mode", 0, 3, v => chip.SetGpio((ChipPinMode)v), v => $"gpio={v}"),
    ];
}
