namespace NfSsd13xx.Simulator
{
    /// <summary>What the SSD1309 and SSD1315 share: 2Ch and 2Dh move an area of RAM by one column, which takes two frames.</summary>
    internal abstract class ContentScrollingPanel : WindowedMonoPanel
    {
        private readonly ScrollArea _content = new ScrollArea();
        private long _contentMovedAt;

        protected ContentScrollingPanel(string name, MonoGlass glass)
            : base(name, glass, 128)
        {
        }

        internal override void OnReset()
        {
            base.OnReset();
            _contentMovedAt = 0;
        }

        protected sealed override void StoreData(byte[] buffer, int offset, int count)
        {
            CheckContentHasMoved();
            base.StoreData(buffer, offset, count);
        }

        /// <summary>Runs 2Ch or 2Dh, whose first four arguments are the same on both chips.</summary>
        protected void ScrollContent(int opcode, byte[] arguments, int firstColumn, int lastColumn)
        {
            CheckContentHasMoved();
            if (Require(arguments[0] == 0 && arguments[2] == 1, "takes the dummy bytes 00h and 01h")
                && Require(firstColumn != lastColumn, "needs two columns or more")
                && SetArea(_content, arguments[1], arguments[3], firstColumn, lastColumn))
            {
                Rotate(_content, opcode == 0x2C ? 1 : -1);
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
