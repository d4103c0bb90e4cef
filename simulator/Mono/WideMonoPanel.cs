namespace NfSsd13xx.Simulator
{
    /// <summary>What the SSD1303 and SH1106 share: 132 columns, page addressing alone and a DC-DC converter.</summary>
    internal abstract class WideMonoPanel : MonoPanel
    {
        protected WideMonoPanel(string name, MonoGlass glass)
            : base(name, glass, 132)
        {
        }

        internal sealed override int ShortestSpiCycle => 250;

        internal override void OnReset()
        {
            base.OnReset();
            SetConverter(true);
            Settings.Set("contrast", 0x80);
            Settings.Set("vcomh", 0x35);
        }

        protected override int ArgumentCount(int opcode) => opcode switch
        {
            >= 0xC0 and <= 0xCF => 0,
            0xAD => 1,
            _ => base.ArgumentCount(opcode),
        };

        protected override void ExecuteOwn(int opcode, byte[] arguments)
        {
            if (opcode != 0xAD)
            {
                base.ExecuteOwn(opcode, arguments);
            }
            else if (InRange(arguments[0], 0x8A, 0x8B) && Require(!DisplayOn, "needs the display off"))
            {
                SetConverter(arguments[0] == 0x8B);
            }
        }

        // Neither datasheet promises a wrap, so the pointer runs off the end and a further byte is reported.
        protected sealed override int ColumnAfterPage(int startColumn) => _columns;
    }
}
