namespace NfSsd13xx
{
    // The settings that every graphic chip has. Each is checked against the chip's range before anything is sent.
    public abstract partial class Display
    {
        private const int Inverse = 0xA7;

        private DisplayMode _mode;
        private bool _inverted;

        /// <summary>How bright the panel is: 0 to 255. On colour chips it scales the three colours' currents together.</summary>
        public int Contrast
        {
            get => ReadContrast();
            set
            {
                CheckContrast(value);
                Open(Register.Contrast);
                SendRow(StoreContrast(value));
            }
        }

        /// <summary>Whether the glass shows the picture's negative.</summary>
        public bool Inverted
        {
            get => _inverted;
            set => SetMode(_mode, value);
        }

        /// <summary>Whether the glass shows the picture, or is all lit or all dark.</summary>
        public DisplayMode Mode
        {
            get => _mode;
            set => SetMode(value, _inverted);
        }

        /// <summary>Sets the display clock, and with it the frame rate.</summary>
        /// <param name="divider">0 to 15 divides by one more. On the SSD1351, 0 to 10 divides by that power of two.</param>
        /// <param name="frequency">The oscillator, from 0 (slowest) to 15.</param>
        public void SetClock(int divider, int frequency)
        {
            if (divider < 0 || divider > LimitOf(Register.Clock))
            {
                throw Error.Range(nameof(divider), 0, LimitOf(Register.Clock));
            }

            Set(Register.Clock, (uint)frequency <= 15 ? (frequency << 4) | divider : throw Error.Range(nameof(frequency), 0, 15));
        }

        /// <summary>Sets the lengths of the two phases before a pixel is driven, as the datasheet's register values. On the SSD1327 their sum must stay below the gamma table's last width.</summary>
        /// <param name="discharge">Phase 1: 1 to 15; on the SSD1351 from 2.</param>
        /// <param name="precharge">Phase 2: 1 to 15; on the SSD1351 from 3.</param>
        public void SetPhases(int discharge, int precharge)
        {
            int shortest = LimitOf(Register.Phases);
            if (discharge < (shortest & 15) || discharge > 15)
            {
                throw Error.Range(nameof(discharge), shortest & 15, 15);
            }

            if (precharge < shortest >> 4 || precharge > 15)
            {
                throw Error.Range(nameof(precharge), shortest >> 4, 15);
            }

            int phases = (precharge << 4) | discharge;
            CheckPulse(phases, _gamma != null && _gamma[0] == GammaTable ? _gamma : null);
            Set(Register.Phases, phases);
        }

        /// <summary>Sets VCOMH, the voltage on the rows that are not being driven.</summary>
        /// <param name="level">From 0, the lowest, to the highest that the chip's page gives.</param>
        public void SetDeselectLevel(int level) => SetLevel(Register.DeselectLevel, level);

        /// <summary>Scans fewer rows than the panel has, which saves power. A reversed scan then starts from another row.</summary>
        /// <param name="rows">From 16 to all the chip's rows.</param>
        public void SetMultiplex(int rows) =>
            Set(Register.Multiplex, rows >= FewestRows && rows <= _ramHeight ? rows - 1 : throw Error.Range(nameof(rows), FewestRows, _ramHeight));

        /// <summary>Shifts the scan across the COM pins, in place of the panel's own offset, until the next turn.</summary>
        /// <param name="rows">From 0 to the chip's last row.</param>
        public void SetDisplayOffset(int rows) =>
            Set(Register.Offset, (uint)rows < (uint)_ramHeight ? rows : throw Error.Range(nameof(rows), 0, _ramHeight - 1));

        private protected virtual int ReadContrast() => _table[Find(Register.Contrast) + 1];

        private protected virtual int StoreContrast(int contrast) => Store(Register.Contrast, contrast);

        /// <summary>The chips take a change of supply only while the panel is out.</summary>
        private protected void SetSupply(int bits, int mask)
        {
            Ready();
            Store(Register.Supply, bits, mask);
            Reload(false);
        }

        private static void CheckContrast(int contrast)
        {
            if ((uint)contrast > 255)
            {
                throw Error.Range(nameof(Contrast), 0, 255);
            }
        }

        private void StoreSupply(bool isInternal)
        {
            if (Find(Register.Supply) != 0)
            {
                Store(Register.Supply, isInternal ? 0xFF : 0, LimitOf(Register.Supply));
            }
        }

        private void SetMode(DisplayMode mode, bool inverted)
        {
            int allOn = Find(Register.AllOn);
            if ((uint)mode > (allOn == 0 ? 2 : 1))
            {
                throw Error.Invalid("This chip lacks that Mode.");
            }

            Ready();
            SendRow(StoreMode(mode, inverted));
            if (allOn != 0)
            {
                SendRow(allOn);
            }
        }

        /// <summary>Of A4 and A6, one is normal and the other all off; the chips disagree on which.</summary>
        private int StoreMode(DisplayMode mode, bool inverted)
        {
            _mode = mode;
            _inverted = inverted;
            int normal = LimitOf(Register.Mode);
            bool showsPicture = Store(Register.AllOn, (int)mode, 1) != 0 || mode == DisplayMode.Normal;
            return Store(Register.Mode, showsPicture ? (inverted ? Inverse : normal) : mode == DisplayMode.AllOn ? 0xA5 : normal ^ 2);
        }
    }
}
