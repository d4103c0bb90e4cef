namespace NfSsd13xx.Simulator
{
    // The area colour of the SSD1303 and SSD1305. It sets only drive levels, so the glass ignores it.
    internal abstract partial class MonoPanel
    {
        private const int LongestPulse = 63;

        protected static int AreaColorArgumentCount(int opcode) => opcode switch
        {
            0x82 or 0xD8 => 1,
            0x91 or 0x92 or 0x93 => 4,
            _ => Unknown,
        };

        protected void ResetAreaColor()
        {
            SetPowerAndColorMode(0);
            Settings.Set("bankBrightness", 0x80);
            Settings.SetTable("pulseWidths", _spare, 0);
            Settings.SetTable("bankColors0", _spare, 0);
            Settings.SetTable("bankColors1", _spare, 0);
        }

        protected void ExecuteAreaColor(int opcode, byte[] arguments, int shortestPulse)
        {
            int value = arguments[0];
            switch (opcode)
            {
                case 0x82: Settings.Set("bankBrightness", value); break;
                case 0x91 when ArePulseWidths(arguments, shortestPulse): Settings.SetTable("pulseWidths", arguments, 4); break;
                case 0x92: Settings.SetTable("bankColors0", arguments, 4); break;
                case 0x93: Settings.SetTable("bankColors1", arguments, 4); break;
                case 0xD8 when Require(value is 0x00 or 0x05 or 0x30 or 0x35, "takes 00h 05h 30h or 35h"): SetPowerAndColorMode(value); break;
            }
        }

        private bool ArePulseWidths(byte[] widths, int shortest) =>
            InRange(widths[0], shortest, LongestPulse) && InRange(widths[1], shortest, LongestPulse)
            && InRange(widths[2], shortest, LongestPulse) && InRange(widths[3], shortest, LongestPulse);

        private void SetPowerAndColorMode(int value)
        {
            Settings.Set("areaColor", value >> 5);
            Settings.Set("lowPower", value & 1);
        }
    }
}
