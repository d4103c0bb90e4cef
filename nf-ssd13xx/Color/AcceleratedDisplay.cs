namespace NfSsd13xx
{
    /// <summary>
    /// A colour panel whose chip draws, copies and clears by itself. Each such command keeps the chip busy for a time that grows
    /// with its area; the driver waits that out before its next transfer, not at once.
    /// </summary>
    public abstract class AcceleratedDisplay : ColorDisplay
    {
        private const int HighestWaitPercent = 10000;

        private DrawingEngine _engine;

        private protected AcceleratedDisplay(DisplayBus bus, ChipDescription description, Panel panel, DisplayOptions options)
            : base(bus, description, panel, options)
        {
        }

        /// <summary>Scales the waits after on-chip commands: 0 to 10,000 percent. Raise it if shapes come out unfinished.</summary>
        public int WaitPercent
        {
            get => _engine.WaitPercent;
            set
            {
                ThrowIfDisposed();
                _engine.WaitPercent = (uint)value <= HighestWaitPercent ? value : throw Error.Range(nameof(WaitPercent), 0, HighestWaitPercent);
            }
        }

        /// <summary>Sets the pulse widths of grey levels 1, 3, 5 and so on to 63; the chip fills in the others.</summary>
        /// <param name="widths">32 widths from 1 to 125, each at least 2 above the one before; or null for the linear table.</param>
        public void SetGammaTable(byte[] widths) => Chip.Settings.SetGamma(widths);

        /// <summary>Starts the panel, as the last step of a chip's constructor.</summary>
        private protected void StartAccelerated(DisplayBus bus, DrawingEngine engine, DisplayOptions options)
        {
            _engine = engine;
            StartColor(bus, engine, options);
        }
    }
}
