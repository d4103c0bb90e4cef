using System.Text;

namespace NfSsd13xx.Cli.Tests;

[TestClass]
public sealed class GfxTests : ToolTest
{
    /// <summary>An L of 3x3, whose nine bits cross a byte, and a tail that goes below the baseline.</summary>
    private static readonly string Header = """
        #pragma once
        #include <Adafruit_GFX.h>
        /* © Made for a test */
        const uint8_t TinyBitmaps[] PROGMEM = { 0x93, 0x80, 0x58 };
        const GFXglyph TinyGlyphs[] PROGMEM = {
            { 0, 3, 3, 4, 0, -2 }, // 0x7C '|'
            { 2, 2, 3, 4, 1, -1 } }; // 0x7D '}'
        const GFXfont Tiny PROGMEM = { (uint8_t *)TinyBitmaps, (GFXglyph *)TinyGlyphs, 0x7C, 0x7D, 6 };
        """.ReplaceLineEndings("\n");

    [TestMethod]
    public void ItKeepsItsBaselineLineHeightAndCopyright()
    {
        byte[] font = Converted("font", Header.Bytes());
        Glass.ShowsText(font, "|}", "........", "#.......", "#.....#.", "###...#.", ".....#..", "........");
        Assert.AreEqual(4, new Font(font).Ascent);
        Assert.Contains("// © Made for a test", File.ReadAllText(In("Out.cs")));
        Assert.AreEqual(string.Empty, Error);
    }

    [TestMethod]
    public void HoweverItWasWrittenItGivesTheSameFont()
    {
        byte[] expected = Converted("font", Header.Bytes());
        byte[][] variants =
        [
            .. TextVariants.Of(Header),
            Header.Replace(" PROGMEM", string.Empty).Replace("const", "static const PROGMEM").Bytes(),
            Header.Replace("Bitmaps[]", "Bitmaps[3]").Replace("0x58 }", "0x58, }").Bytes(),
            Header.Replace("0x93, 0x80, 0x58", "0b10010011, B10000000, 0130").Replace("0x7C, 0x7D, 6", "'|', '}', 6u").Bytes(),
            Header.Replace("(uint8_t *)TinyBitmaps", "const_cast<uint8_t*>(TinyBitmaps)").Bytes(),
            $"#ifndef TINY_H\n#define TINY_H\n#if ARDUINO >= 100\n#include \"Arduino.h\"\n#endif\n{Header}\n#endif".Bytes(),
            ("#define MORE 0\n#define LAST (0x7D)\n" + Header.Replace("0x93,", "\n#if (MORE)\n1, 2,\n#elif defined(LAST)\n0x93,\n#else\n3,\n#endif\n").Replace("0x7D, 6", "LAST, 6")).Bytes(),
        ];
        foreach (byte[] variant in variants)
        {
            CollectionAssert.AreEqual(expected, Converted("font", variant), Encoding.Latin1.GetString(variant));
        }
    }

    [TestMethod]
    public void ItTakesACharsetAndAFace()
    {
        byte[] two = (Header + Header.Replace("Tiny", "Russian").Replace("0x7C, 0x7D", "0xC0, 0xC1")).Bytes();
        Glass.ShowsText(Converted("font", two, "--face", "Russian", "--charset", "cp1251", "--chars", "А", "--trim"), "А", "#...", "#...", "###.");
        Converted("font", two);
        Assert.Contains("0 'Tiny', 1 'Russian'", Error);
    }

    [TestMethod]
    [DataRow("0x7E", "is for 3 characters but has 2 glyphs", "2 characters")]
    [DataRow("0x7C", "is for 1 characters but has 2 glyphs", "1 character")]
    public void AWrongLastCharacterIsReported(string last, string warning, string summary)
    {
        Converted("font", Header.Replace("0x7D, 6", last + ", 6").Bytes());
        Assert.Contains(warning, Error);
        Assert.Contains(summary, Output);
    }

    [TestMethod]
    [DataRow(", 0x58", "", "0x7D lies beyond the bitmap's 2 bytes")]
    [DataRow("0x58", "0x158", "line 4: expected a number from -128 to 255, not '0x158'")]
    [DataRow("0x93,", "0x93", "line 4: expected a number")]
    [DataRow("4, 1, -1", "4, -1", "line 7: a GFXglyph has 6 numbers, not 5")]
    [DataRow("0, 3, 3", "0, 300, 3", "of 0 to 255")]
    [DataRow("0x7D, 6 };", "0x7D", "cut short")]
    [DataRow("0x7D, 6", "0x7D", "five fields")]
    [DataRow("0x7D, 6", "0x20, 6", "from 124 to 65535")]
    [DataRow("TinyBitmaps[]", "Other[]", "is not in this file")]
    [DataRow("const GFXfont", "// const GFXfont", "defines no GFXfont")]
    [DataRow("#pragma once", "#if A > 1", "cannot be worked out")]
    [DataRow("#pragma once", "#endif", "has no #if")]
    public void DamageIsRefused(string part, string replacement, string cause) => RefusesToConvert(cause, "font", Header.Replace(part, replacement).Bytes());

    [TestMethod]
    public void AHugeHeaderIsRefused() => RefusesToConvert("limit of 4 MB", "font", Header.PadRight((4 << 20) + 1).Bytes());

    [TestMethod]
    public void AnyDamageGivesAFontOrARefusalInBoundedMemory() => FontFuzz.RunOnText(
        Header,
        ["0,", "1,", "-1,", "255,", "-128,", "127,", "65535,", "999999999,", "0xFFFFFFFF,", "{", "}", "=", "[", ",", "/*", "'", "GFXfont", "\n#if 0\n", "\n#else\n", "\n#define Tiny\n"]);
}
