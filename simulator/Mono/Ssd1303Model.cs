namespace NfSsd13xx.Simulator
{
    /// <summary>The SSD1303, from its datasheet, revision 1.7.</summary>
    internal sealed class Ssd1303Model : WideMonoPanel
    {
        private const int LastScrolledColumn = 127;

        public Ssd1303Model(string name, MonoGlass glass)
            : base(name, glass)
        {
        }

        internal override BusKind UsualBus => BusKind.Spi;

        internal override bool NeedsTrailingNop => true;

        internal override bool HasBus(BusKind kind) => kind == BusKind.Spi;

        internal override void OnReset()
        {
            base.OnReset();
            ResetAreaColor();
            Settings.Set("clock", 0x70);
        }

        protected override int ArgumentCount(int opcode) => opcode switch
        {
            0x2E or 0x2F or 0x8B => 0,
            0x26 => 4,
            0x82 or 0x91 or 0x92 or 0x93 or 0xD8 => AreaColorArgumentCount(opcode),
            _ => base.ArgumentCount(opcode),
        };

        protected override void ExecuteOwn(int opcode, byte[] arguments)
        {
            int value = arguments[0];
            switch (opcode)
            {
                case 0x26 when InRange(value, 1, 4) && InRange(arguments[2], 0, 3):
                    SetUpScroll(arguments[1], arguments[3], 0, LastScrolledColumn, value, 0, arguments[2] == 0 ? 12 : 32 << arguments[2]);
                    break;
                case 0x82 or 0x91 or 0x92 or 0x93 or 0xD8: ExecuteAreaColor(opcode, arguments, shortestPulse: 0); break;

                // Microchip's driver sends it on its own.
                case 0x8B: Tolerate("is the argument of ADh, and alone the chip ignores it"); break;
                case 0xDB: Store("vcomh", 0, 127); break;
                default: base.ExecuteOwn(opcode, arguments); break;
            }
        }

        // Figure 8: the chip works in the four columns that it does not scroll, and they hold invalid data.
        protected override void Rotate(ScrollArea area, int pixels)
        {
            base.Rotate(area, pixels);
            for (int page = area.FirstRow; page <= area.LastRow; page++)
            {
                for (int column = LastScrolledColumn + 1; column < _columns; column++)
                {
                    _ram[page][Slot(column)] = (byte)(column % 2 == 0 ? 0x55 : 0xAA);
                }
            }
        }

        // Rockbox clears page after page, 132 bytes each, and sets the column only once.
        protected override bool WriteBeyondLastColumn()
        {
            if (_pointer.Column > _columns)
            {
                return base.WriteBeyondLastColumn();
            }

            Note("RAM was written beyond the last column, and the pointer is taken to wrap to column 0.");
            _pointer.Column = 0;
            return true;
        }
    }
}
