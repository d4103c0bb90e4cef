using System.Text;

namespace NfSsd13xx.Cli.Tests;

[TestClass]
public sealed class BdfTests : ToolTest
{
    [TestMethod]
    public void HoweverItWasSavedItGivesTheSameFont()
    {
        string text = Bdf.Letters.ReplaceLineEndings("\n");
        byte[] expected = Converted("font", text.Bytes());
        byte[][] variants =
        [
            .. TextVariants.Of(text),
            text.Replace("E0", "e0").Bytes(),
            text.Replace("E0", "E000").Bytes(),
            ("COMMENT first\n" + text.Replace("BITMAP", "BITMAP\nCOMMENT inside")).Bytes(),
            text.Replace("DWIDTH 4 0\n", string.Empty).Replace("CHARS 3", "DWIDTH 4 0\nCHARS 3").Bytes(),
            text.Replace("FONT_ASCENT 3\nFONT_DESCENT 1\n", string.Empty).Bytes(),
            text.Replace("ENDFONT", Bdf.Glyph(-1, 9, 0, 0, "#") + Bdf.Glyph(0x1004C, 9, 0, 0, "#") + "ENDFONT").Bytes(),
        ];
        foreach (byte[] variant in variants)
        {
            CollectionAssert.AreEqual(expected, Converted("font", variant), Encoding.Latin1.GetString(variant));
            Assert.Contains("Made for a test", File.ReadAllText(In("Out.cs")));
        }
    }

    [TestMethod]
    [DataRow("ISO8859", "2", 0xA3, "Ł")]
    [DataRow("KOI8", "R", 0xF6, "Ж")]
    [DataRow("microsoft", "cp1251", 0xC6, "Ж")]
    [DataRow("IBM", "CP437", 0xF8, "°")]
    [DataRow("JISX0208.1983", "0", 0x467C, "日")]
    [DataRow("GB2312.1980", "0", 0x5650, "中")]
    [DataRow("KSC5601.1987", "0", 0x3021, "가")]
    [DataRow("tis620", "0", 0xA1, "ก")]
    [DataRow("ISO-8859", "1", 0xE9, "é")]
    [DataRow("BIG5.ETEN", "0", 0xA440, "一")]
    [DataRow("FontSpecific", "0", 0x41, "A")]
    public void LegacyCharacterSetsBecomeUnicode(string registry, string variant, int code, string character)
    {
        string file = Bdf.Font(Bdf.Glyph(code, 2, 0, 0, ".#")).Replace("ISO10646", registry).Replace("\"1\"", $"\"{variant}\"");
        Glass.ShowsText(Converted("font", file.Bytes()), character, "..", "..", ".#", "..");
        Assert.AreEqual(registry == "FontSpecific", Error.Contains("is unknown"));
    }

    [TestMethod]
    [DataRow("cp1251", "А")]
    [DataRow("Windows-1251", "А")]
    [DataRow("1251", "А")]
    [DataRow("koi8-r", "ю")]
    [DataRow("ISO8859-5", "Р")]
    [DataRow("iso-8859-7", "ΐ")]
    [DataRow("cp437", "└")]
    [DataRow("unicode", "À")]
    public void CharsetNamesAnUnknownCharacterSet(string name, string character)
    {
        byte[] file = Bdf.Font(Bdf.Glyph(0xC0, 2, 0, 0, ".#")).Replace("ISO10646", "RAWIN").Replace("\"1\"", "\"R\"").Bytes();
        RefusesToConvert("name that with --charset", "font", file, "--chars", "А");
        Glass.ShowsText(Converted("font", file, "--charset", name, "--chars", character), character, "..", "..", ".#", "..");
        Assert.AreEqual(string.Empty, Error);
    }

    [TestMethod]
    public void ItMayEndAfterAnyGlyphButNotInsideOne()
    {
        string text = Bdf.Letters.ReplaceLineEndings("\n");
        byte[] whole = Converted("font", text.Bytes());
        CollectionAssert.AreEqual(whole, Converted("font", text.Replace("ENDFONT", string.Empty).Bytes()));
        Assert.AreEqual(string.Empty, Error);

        int lastGlyph = text.LastIndexOf("STARTCHAR", StringComparison.Ordinal);
        Converted("font", text[..lastGlyph].Bytes());
        Assert.Contains("ends after 2 of its 3 glyphs", Error);
        RefusesToConvert("cut short", "font", text[..text.LastIndexOf("ENDCHAR", StringComparison.Ordinal)].Bytes());
        for (int length = lastGlyph + 1; !text[..length].EndsWith("ENDCHAR", StringComparison.Ordinal); length++)
        {
            RefusesToConvert("line ", "font", text[..length].Bytes());
        }
    }

    [TestMethod]
    public void GlyphsNeedNoHeader() => Glass.ShowsText(Converted("font", Bdf.Glyph('L', 3, 0, 0, "#.", "##").Bytes()), "L", "#..", "##.");

    [TestMethod]
    public void GlyphsWithNoCharacterAreCounted()
    {
        Converted("font", Bdf.Font(Bdf.Glyph(-1, 1, 0, 0, "#"), Bdf.Glyph('a', 1, 0, 0, "#")).Bytes());
        Assert.Contains("left out 1 of", Error);
    }

    [TestMethod]
    [DataRow("E0", "G0", "line 20: expected ENDCHAR or a row of 2 hex digits, not 'G0'")]
    [DataRow("BBX 3 3", "BBX 3 4", "has 3 rows, but its BBX says 4")]
    [DataRow("BBX 3 3", "BBX 9 3", "a row of 4 hex digits")]
    [DataRow("BBX 3 3", "BBX 2000000000 3", "line 16: BBX needs a whole number from 0 to 1024")]
    [DataRow("BBX 3 3 0 0", "BBX 3 3", "too few numbers")]
    [DataRow("ENCODING 76", "", "no ENCODING")]
    [DataRow("STARTCHAR c76", "", "expected STARTCHAR")]
    [DataRow("SIZE 4 75 75", "SIZE 4 75 75 2", "grey pixels")]
    public void DamageIsRefusedWithItsLine(string part, string replacement, string cause) =>
        RefusesToConvert(cause, "font", Bdf.Letters.Replace(part, replacement).Bytes());

    [TestMethod]
    public void AnyDamageGivesAFontOrARefusalInBoundedMemory() => FontFuzz.RunOnText(
        Bdf.Letters,
        ["-1", "0", "1", "8", "255", "256", "1024", "-1024", "65535", "55296", "984489", "2147483647", "-2147483648", "BITMAP", "ENDCHAR", "ENDFONT", "\"", "FFFF"]);
}
