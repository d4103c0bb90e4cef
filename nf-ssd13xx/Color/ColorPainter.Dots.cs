namespace NfSsd13xx
{
    // Single pixels. They come in crowds, and the way to the bus would cost as much as an SSD1331's two transfers,
    // so whatever can be is checked once for a crowd, and the pixel goes past the sender and the wire.
    internal sealed partial class ColorPainter
    {
        /// <summary>The commands that point at a pixel, for a chip whose arguments travel as commands; otherwise null.</summary>
        private readonly byte[] _dotAddress;
        private readonly DisplayBus _bus;

        // Black has its own bytes, so that erasing a dot and drawing the next leaves the colour in use as it is.
        private readonly byte[] _blackDot;
        private readonly byte[] _dot;
        private int _dotColor;

        public override void Plot(int x, int y, int color)
        {
            Backdrop backdrop = _backdrop;
            if ((x >= backdrop.DotsRight || x < backdrop.DotsLeft || y < backdrop.DotsTop || y >= backdrop.DotsBottom) && !BeginDot(x, y, color))
            {
                return;
            }

            byte[] dot = color == 0 ? _blackDot : color == _dotColor ? _dot : DotOf(color);
            PanelGeometry geometry = _geometry;
            if (geometry.Transposed)
            {
                int row = x;
                x = y;
                y = row;
            }

            try
            {
                byte[] address = _dotAddress;
                if (address == null)
                {
                    _sender.Window.WritePixel(x + geometry.FirstColumn, y, dot);
                    return;
                }

                address[AddressWindow.FirstColumn] = (byte)(x + geometry.FirstColumn);
                address[AddressWindow.FirstRow] = (byte)y;
                _bus.WriteWhole(address, dot);
            }
            catch
            {
                backdrop.Forget();
                _chip.Wire.HasFailed = true;
                throw;
            }
        }

        private byte[] DotOf(int color)
        {
            if (color != _dotColor)
            {
                _dotColor = color;
                PixelFormat.Encode(_dot.Length, color, _dot, 0);
            }

            return _dot;
        }

        /// <summary>Readies the chip and the backdrop for a pixel. False if that lies off the picture, or has been drawn here.</summary>
        private bool BeginDot(int x, int y, int color)
        {
            if ((uint)x >= (uint)Width || (uint)y >= (uint)Height)
            {
                return false;
            }

            if (_backdrop.DotsRight == 0)
            {
                _link.BeginWrite();
                if (_geometry.MovesRows)
                {
                    _backdrop.NoteStroke(x, y, x + 1, y + 1);
                    FillArea(x, y, 1, 1, color);
                    return false;
                }

                _chip.Wire.AwaitChip();
            }

            _backdrop.NoteDot(x, y);
            return true;
        }
    }
}
