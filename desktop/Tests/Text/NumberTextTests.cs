using System;
using System.Globalization;
using CsCheck;

namespace NfSsd13xx.Tests.Text;

[TestClass]
public class NumberTextTests
{
    [TestMethod]
    public void EqualsToString() => Seeded.Check(
        Gen.Select(Gen.OneOf<int>(Gen.Int, Gen.Int[-1100, 1100], Gen.OneOf(0, int.MinValue, int.MaxValue)), Gen.Int[0, 9], Gen.Int[0, 20], Gen.OneOf(' ', '0', '*')),
        3000,
        sample =>
        {
            (int value, int decimals, int width, char padding) = sample;
            string plain = (value * new decimal(1, 0, 0, false, (byte)decimals)).ToString($"F{decimals}", CultureInfo.InvariantCulture);
            string expected = value < 0 && padding == '0' ? "-" + plain[1..].PadLeft(int.Max(width - 1, 0), '0') : plain.PadLeft(width, padding);
            char[] buffer = new char[NumberText.BufferLength];
            int start = NumberText.Format(buffer, value, decimals, width, padding);
            Assert.AreEqual(expected, new string(buffer[start..]));
        });

    /// <summary>A float keeps six digits of what was written, and a double fifteen.</summary>
    [TestMethod]
    public void DecimalsRoundAsTheNumberIsWritten() => Seeded.Check(
        Gen.Select(Gen.Bool, Gen.Long[-999_999_999_999_999, 999_999_999_999_999], Gen.Int[0, 14], Gen.Int[0, 9], Gen.Int[0, 2], Gen.Int[0, 20]),
        20000,
        sample =>
        {
            (bool isFloat, long digits, int dropped, int decimals, int further, int width) = sample;
            digits = digits % (isFloat ? 1_000_000 : long.MaxValue) / (long)Math.Pow(10, isFloat ? dropped / 2 : dropped);
            decimal written = digits * new decimal(1, 0, 0, false, (byte)(decimals + further));
            string text = written.ToString(CultureInfo.InvariantCulture);
            char[] buffer = new char[NumberText.BufferLength];
            int start = NumberText.FormatDecimal(buffer, isFloat ? float.Parse(text, CultureInfo.InvariantCulture) : double.Parse(text, CultureInfo.InvariantCulture), decimals, width, ' ');
            string expected = decimal.Round(written, decimals, MidpointRounding.AwayFromZero).ToString($"F{decimals}", CultureInfo.InvariantCulture);
            Assert.AreEqual(expected.PadLeft(width), new string(buffer[start..]));
        });
}
