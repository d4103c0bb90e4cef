using System;

namespace NfSsd13xx
{
    // Sends blocks of pixels, in the chip's format and order, through the scratch buffer.
    public abstract partial class ColorDisplay
    {
        private const int Unset = -1;
        private const byte SetColumns = 0x15;
        private const byte SetRows = 0x75;
        private const byte WriteRam = 0x5C;

        // What the scratch buffer and the glyph cache share: 38 glyphs of the default font, which keeps a display within 10 KB.
        private const int BufferBytes = 5697;

        // Far into an array, the SPI bus must copy in small parts; the scratch buffer is quicker there.
        private const int DirectReach = short.MaxValue + 1024;

        private protected int _pixelBytes;
        private protected byte[] _scratch;

        /// <summary>Holds a row while two are exchanged. Only a panel with a fixed scan direction has it.</summary>
        private byte[] _spareRow;

        private int _remapAt;

        // The window as last sent. Filling a window leaves the pointer at its start, so an axis that is the same need not be sent.
        private int _windowColumns = Unset;
        private int _windowRows = Unset;

        internal override void WritePixels(int x, int y, int width, int height, byte[] pixels, int offset, int stride)
        {
            int rows = BeginArea(y, width, height);
            int rowBytes = width * 2;
            if (rows == height && stride == rowBytes && _pixelBytes == 2 && !_flipsRows && offset + (rowBytes * height) <= DirectReach)
            {
                OpenBlock(x, y, width, height, false);
                SendData(pixels, offset, rowBytes * height, 1);
                return;
            }

            for (int fit = _scratch.Length / (width * _pixelBytes); height > 0; y += rows, height -= rows, offset += rows * stride)
            {
                rows = RowsBeforeWrap(y, height < fit ? height : fit);
                if (_pixelBytes == 2)
                {
                    Bytes.CopyRows(pixels, offset, stride, _scratch, 0, rowBytes, rowBytes, rows);
                }
                else
                {
                    Convert(pixels, offset, stride, width, rows);
                }

                SendBlock(x, y, width, rows, false);
            }
        }

        private protected override void Forget() => ForgetWindow();

        private protected void ForgetWindow()
        {
            _windowColumns = Unset;
            _windowRows = Unset;
        }

        private void PrepareBuffers()
        {
            // A whole number of pixels, and enough that a full screen takes at most 16 transfers.
            _scratch = new byte[_pixelBytes == 3 ? 3072 : 2048];
            _spareRow = (_wiring & PanelWiring.FixedScanDirection) != 0 ? new byte[_panelWidth * _pixelBytes] : null;

            // On 3-wire SPI the time goes into packing bits, and the bus needs the RAM.
            _glyphs = new byte[_bus.Kind == BusKind.ThreeWireSpi ? 0 : BufferBytes - _scratch.Length];
            _nibbles = new byte[16 * 4 * _pixelBytes];
        }

        private void Encode(int color, byte[] target, int at)
        {
            if (_pixelBytes == 2)
            {
                color = Colors.ToRgb565(color);
                target[at] = (byte)(color >> 8);
                target[at + 1] = (byte)color;
            }
            else if (_pixelBytes == 1)
            {
                target[at] = (byte)(((color >> 16) & 0xE0) | ((color >> 11) & 0x1C) | ((color >> 6) & 0x03));
            }
            else
            {
                target[at] = (byte)(color >> 18);
                target[at + 1] = (byte)((color >> 10) & 0x3F);
                target[at + 2] = (byte)((color >> 2) & 0x3F);
            }
        }

        private void Convert(byte[] pixels, int offset, int stride, int width, int rows)
        {
            for (int to = 0; rows > 0; rows--, offset += stride)
            {
                for (int at = offset, end = offset + (width * 2); at < end; at += 2, to += _pixelBytes)
                {
                    Encode(Colors.FromRgb565((pixels[at] << 8) | pixels[at + 1]), _scratch, to);
                }
            }
        }

        /// <summary>Sends the scratch buffer, which holds the block row by row or, if byColumns, column by column.</summary>
        private void SendBlock(int x, int y, int width, int height, bool byColumns)
        {
            int total = width * height * _pixelBytes;
            if (_flipsRows)
            {
                int lineBytes = (byColumns ? height : width) * _pixelBytes;
                if (byColumns == _transposed)
                {
                    Reverse(0, total, lineBytes);
                }

                for (int line = 0; byColumns != _transposed && line < total; line += lineBytes)
                {
                    Reverse(line, lineBytes, _pixelBytes);
                }
            }

            OpenBlock(x, y, width, height, byColumns);
            SendData(_scratch, 0, total, 1);
        }

        /// <summary>Reverses the order of the items, each of the given size, in a stretch of the scratch buffer.</summary>
        private void Reverse(int low, int length, int size)
        {
            for (int high = low + length - size; low < high; low += size, high -= size)
            {
                Array.Copy(_scratch, low, _spareRow, 0, size);
                Array.Copy(_scratch, high, _scratch, low, size);
                Array.Copy(_spareRow, 0, _scratch, high, size);
            }
        }

        private void OpenBlock(int x, int y, int width, int height, bool byColumns)
        {
            // The remap's lowest bit makes the pointer run down the chip's columns.
            int remap = _table[_remapAt + 1];
            if ((remap & 1) != (byColumns == _transposed ? 0 : 1))
            {
                _table[_remapAt + 1] = (byte)(remap ^ 1);
                SendRow(_remapAt);
            }

            if (_transposed)
            {
                OpenWindow(y + _firstColumn, RamRow(x, width), height, width);
            }
            else
            {
                OpenWindow(x + _firstColumn, RamRow(y, height), width, height);
            }
        }

        private void OpenWindow(int column, int row, int columns, int rows)
        {
            byte[] command = _command;
            PutRanges(SetColumns, column, columns, SetRows, row, rows);
            if ((_traits & ChipTraits.ArgumentsAreData) == 0)
            {
                Send(command, 0, 6);
                return;
            }

            if (_windowColumns != (column << 8) + columns)
            {
                Send(command, 0, 3);
                _windowColumns = (column << 8) + columns;
            }

            if (_windowRows != (row << 8) + rows)
            {
                Send(command, 3, 3);
                _windowRows = (row << 8) + rows;
            }

            command[0] = WriteRam;
            Send(command, 0, 1);
        }
    }
}
