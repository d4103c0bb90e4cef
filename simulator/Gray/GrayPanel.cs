namespace NfSsd13xx.Simulator
{
    /// <summary>What the chips with 128 rows of 16 gray levels share: the window, the display modes, the regulator and the power-up times.</summary>
    internal abstract class GrayPanel : SingleColorPanel
    {
        protected const int Brightest = 15;

        private const int Rows = 128;

        private bool _allOff;
        private bool _regulatorOn;

        protected GrayPanel(string name, int width, int height, int columns, int bytesPerColumn)
            : base(name, width, height, columns, Rows, Rows, bytesPerColumn)
        {
        }

        internal sealed override int ResetTime => 100;

        internal sealed override int LogicSettleTime => 1000;

        internal sealed override int FirstByteTime => 300000;

        internal sealed override string WhyUndriven() => _allOff ? "The display mode is all pixels off: A6h on an SSD1327, A4h on an SSD1322." : null;

        internal override void OnReset()
        {
            base.OnReset();
            SetDisplayMode(false, false, false);
            SetRegulator(true);
            ResetGamma();
            Settings.Set("phases", 0x74);
        }

        protected override void ExecuteOwn(int opcode, byte[] arguments)
        {
            int value = arguments[0];
            switch (opcode)
            {
                case 0x15 or 0x75: SetWindow(opcode == 0x15, value, arguments[1]); break;
                case 0xA1 when InRange(value, 0, Rows - 1): SetStartLine(value); break;
                case 0xA2 when InRange(value, 0, Rows - 1): SetOffset(value); break;
                case 0xAB when InRange(value, 0, 1) && Require(value == 1 || !DisplayOn, "turns the regulator off outside sleep"): SetRegulator(value == 1); break;
            }
        }

        protected sealed override void TurnOn()
        {
            if (Require(_regulatorOn, "needs the regulator on"))
            {
                DisplayOn = true;
                OnTurnedOn();
            }
        }

        /// <summary>Checks the rules that bind only while the display is on.</summary>
        protected abstract void OnTurnedOn();

        /// <summary>The colour that a gray level of RAM has in the present display mode.</summary>
        protected int Shade(int level) => (_allOff ? 0 : _allOn ? Brightest : _inverted ? Brightest - level : level) * 0x111111;

        protected void SetDisplayMode(bool allOn, bool allOff, bool inverted)
        {
            SetMode(allOn, inverted);
            _allOff = allOff;
            Settings.Set("allOff", allOff ? 1 : 0);
        }

        private void SetRegulator(bool on)
        {
            _regulatorOn = on;
            Settings.Set("regulator", on ? 1 : 0);
        }
    }
}
