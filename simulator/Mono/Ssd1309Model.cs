namespace NfSsd13xx.Simulator
{
    /// <summary>The SSD1309, from its datasheet, revision 1.1.</summary>
    internal sealed class Ssd1309Model : ContentScrollingPanel
    {
        public Ssd1309Model(string name, MonoGlass glass)
            : base(name, glass)
        {
            UseExternalSupply();
        }

        public override bool HasConverter => false;

        internal override void OnReset()
        {
            base.OnReset();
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
                case 0x26 or 0x27 when InRange(value, 0, 0): SetUpPageScroll(opcode, arguments, 1, arguments[4], arguments[5], arguments[6]); break;
                case 0x29 or 0x2A when InRange(value, 0, 1): SetUpPageScroll(opcode, arguments, value, arguments[4], arguments[5], arguments[6]); break;
                case 0x2C or 0x2D when InRange(arguments[4], 0, 0): ScrollContent(opcode, arguments, arguments[5], arguments[6]); break;
                case 0x8D: IgnoreCommandOf("SSD1306"); break;
                case 0xDB: StoreVcomh(value, 0x3C); break;
                case 0xDC: Store("gpio", 0, 3); break;
                default: base.ExecuteOwn(opcode, arguments); break;
            }
        }

        protected override int ScrollFrames(int interval) => interval switch
        {
            0 => 5,
            <= 3 => 32 << interval,
            7 => 1,
            _ => interval - 2,
        };
    }
}
