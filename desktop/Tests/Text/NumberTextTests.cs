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
}
