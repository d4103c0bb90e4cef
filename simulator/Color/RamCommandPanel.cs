namespace NfSsd13xx.Simulator
{
    /// <summary>What the SSD1338 and SSD1351 share: arguments come with D/C high, and pixels only between 5Ch and the next command.</summary>
    internal abstract class RamCommandPanel : ColorPanel
    {
        private bool _writingRam;

        protected RamCommandPanel(string name, ColorGlass glass, int size)
            : base(name, glass, size, size)
        {
        }

        internal override void OnReset()
        {
            base.OnReset();
            _writingRam = false;
            Settings.Set("masterCurrent", 0x0F);
        }

        /// <summary>The frames between scroll steps, for the last argument of 96h.</summary>
        protected static int ScrollFrames(int interval) => interval == 0 ? 10 : 32 << interval;

        protected override void EndCommand()
        {
            base.EndCommand();
            _writingRam = false;
        }

        protected sealed override bool ArgumentsAreData(int opcode) => true;

        protected override int ArgumentCount(int opcode) => opcode switch
        {
            0x5C or 0x5D or 0x9E or 0x9F or 0xA4 or 0xA5 or 0xA6 or 0xA7 or 0xAE or 0xAF or 0xB9 or 0xE3 => 0,
            0xA0 or 0xA1 or 0xA2 or 0xB1 or 0xB3 or 0xBE or 0xC7 or 0xCA => 1,
            0x15 or 0x75 => 2,
            0xC1 => 3,
            0x96 => 5,
            _ => Unknown,
        };

        protected override void ExecuteOwn(int opcode, byte[] arguments)
        {
            switch (opcode)
            {
                case 0x5C: _writingRam = true; break;
                case 0x5D: Refuse("reads RAM, which a serial bus cannot"); break;
                case 0x9E: StopScroll(); break;
                case 0x9F: StartScroll(); break;
                case 0xA4 or 0xA6: SetMode(false, opcode == 0xA4, false); break;
                case 0xAE or 0xAF: DisplayOn = opcode == 0xAF; break;
                case 0xC1: SetContrast(arguments[0], arguments[1], arguments[2]); break;
                case 0xC7: Store("masterCurrent", 0, 15); break;
                case 0xCA: SetMultiplex(arguments[0]); break;
            }
        }

        protected override void WriteRam(byte[] buffer, int offset, int count)
        {
            if (_writingRam)
            {
                base.WriteRam(buffer, offset, count);
            }
            else
            {
                Violate("Data arrived that is no argument and does not follow 5Ch.");
            }
        }

        protected override int DecodePixel(int bytes, int count) => ColorRam.Pack(bytes >> 16, bytes >> 8, bytes, true);

        /// <summary>Takes the top two bits of A0h's argument, unless they ask for a 16-bit bus.</summary>
        protected bool TakeDepth(int depth)
        {
            if (!Require(depth != 3, "chooses a colour format of the 16-bit bus"))
            {
                return false;
            }

            SetDepth(depth + 1);
            return true;
        }
    }
}
