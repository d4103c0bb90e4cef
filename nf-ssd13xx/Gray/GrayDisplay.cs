namespace NfSsd13xx
{
    /// <summary>A panel with 16 grey levels, two pixels a byte. A colour shows as its luminance.</summary>
    public abstract class GrayDisplay : BufferedDisplay
    {
        private protected GrayDisplay(DisplayBus bus, ChipDescription description, Panel panel, DisplayOptions options)
            : base(bus, description, panel, options)
        {
            try
            {
                int unit = description.GrayAddressing.PixelsPerColumnAddress;
                if ((panel.Width | panel.ColumnOffset) % unit != 0)
                {
                    throw Error.Invalid("The panel's width and column offset must be " + (unit == 2 ? "even." : "multiples of " + unit + "."));
                }

                var frame = new GrayFrame(panel.Width, panel.Height);
                StartBuffered(new GrayMemory(Chip, frame), frame, options);
            }
            catch
            {
                Dispose();
                throw;
            }
        }
    }
}
