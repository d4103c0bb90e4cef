namespace NfSsd13xx.Simulator
{
    /// <summary>The SSD1309, from its datasheet, revision 1.1.</summary>
    internal sealed class Ssd1309Model : WindowedMonoPanel
    {
        private readonly ScrollArea _content = new ScrollArea();
        private long _contentMovedAt;

        public Ssd1309Model(string name, MonoGlass glass)
            : base(name, glass)
        {
            UseExternalSupply();
        }

        public override bool HasConverter => false;

        internal override void OnReset()
        {
            base.OnReset();
            _contentMovedAt = 0;
            Settings.Set("clock", 0x70);
            Settings.Set("vcomh", 0x34);
            Settings.Set("gpio", 2);
        }

        protected override int ArgumentCount(int opcode) => opcode switch
        {
            0x8D => 0,
            0xDC or 0xFD => 1,
            0x26 or 0x27 or 0x29 or 0x2A or 0x2C or 0x2D => 7,
            _ => base.ArgumentCount(opcode),
        };

        protected override void ExecuteOwn(int opcode, byte[] arguments)
        {
            int value = arguments[0];
            switch (opcode)
            {
                case 0x26 or 0x27 when InRange(value, 0, 0): SetUpPageScroll(opcode, arguments, 1, arguments[5], arguments[6]); break;
                case 0x29 or 0x2A when InRange(value, 0, 1): SetUpPageScroll(opcode, arguments, value, arguments[5], arguments[6]); break;
                case 0x2C or 0x2D: ScrollContent(opcode == 0x2C ? 1 : -1, arguments); break;
                case 0x8D: IgnoreCommandOf("SSD1306"); break;
                case 0xDB when value == 0x40: Settings.Set("vcomh", DropHighBits(value, 0x3C)); break;
                case 0xDB when HasOnly(value, 0x3C, 0): Settings.Set("vcomh", value); break;
                case 0xDC: Store("gpio", 0, 3); break;
                default: base.ExecuteOwn(opcode, arguments); break;
            }
        }

        protected override void StoreData(byte[] buffer, int offset, int count)
        {
            CheckContentHasMoved();
            base.StoreData(buffer, offset, count);
        }

        protected override int FastScrollFrames(int interval) => interval == 7 ? 1 : interval - 2;

        private void ScrollContent(int pixels, byte[] arguments)
        {
            CheckContentHasMoved();
            if (Require(arguments[0] == 0 && arguments[2] == 1 && arguments[4] == 0, "takes the dummy bytes 00h 01h 00h")
                && Require(arguments[5] != arguments[6], "needs two columns or more")
                && SetArea(_content, arguments[1], arguments[3], arguments[5], arguments[6]))
            {
                Rotate(_content, pixels);
                _contentMovedAt = Now + (2 * FrameMicroseconds);
            }
        }

        private void CheckContentHasMoved()
        {
            if (Now < _contentMovedAt)
            {
                Violate("RAM was changed within two frames of a content scroll.");
                _contentMovedAt = 0;
            }
        }
    }
}
