using System;

namespace NfSsd13xx
{
    /// <summary>A monochrome or grey panel. Drawing goes to a frame buffer, and <see cref="Flush"/> sends the parts that were drawn on.</summary>
    /// <remarks>A line is what one run of bytes covers on the chip: a page on monochrome chips, a row on grey ones.</remarks>
    public abstract class BufferedDisplay : Display
    {
        private const byte Clean = 255;

        private protected readonly byte[] _packet = new byte[512];
        private protected byte[] _frame;

        // For each band of eight of the chip's rows, the bytes of its lines that are still to be sent. The end is exclusive; 0 is none.
        private protected byte[] _dirtyStart;
        private protected byte[] _dirtyEnd;

        private int _lineBytes;
        private int _linesPerBand;

        private protected BufferedDisplay(DisplayBus bus, Panel panel, DisplayOptions options, byte[] table, int ramWidth, int ramHeight, int gammaEntries, ChipTraits traits)
            : base(bus, panel, options, table, ramWidth, ramHeight, gammaEntries, traits)
        {
        }

        /// <inheritdoc/>
        public override void Flush()
        {
            if (_state != 0)
            {
                // With nothing to send, a scroll runs on and a lock is no obstacle.
                ThrowIfDisposed();
                int pending = _state & Stale;
                foreach (byte end in _dirtyEnd)
                {
                    pending |= end;
                }

                if (pending == 0)
                {
                    return;
                }

                StopScroll();
            }

            SendChanges();
        }

        /// <summary>Addresses bytes start to end (exclusive) of the given lines of the chip's RAM.</summary>
        private protected abstract void OpenWindow(int start, int end, int line, int lines);

        /// <summary>Puts a part of one of the chip's lines in the packet, where the frame does not hold it that way. False if it does.</summary>
        private protected virtual bool TryGather(int line, int start, int end, int to) => false;

        private protected void PrepareFrame(int frameBytes, int lineBytes, int linesPerBand)
        {
            if ((_panelHeight & 7) != 0)
            {
                throw Error.Invalid("The panel's height must be a multiple of 8.");
            }

            _frame = new byte[frameBytes];
            _dirtyStart = new byte[_panelHeight >> 3];
            _dirtyEnd = new byte[_panelHeight >> 3];
            _lineBytes = lineBytes;
            _linesPerBand = linesPerBand;
        }

        /// <summary>Marks bytes start to end (exclusive) of the chip's rows top to bottom (inclusive).</summary>
        private protected void MarkDirty(int start, int end, int top, int bottom)
        {
            byte[] starts = _dirtyStart;
            byte[] ends = _dirtyEnd;
            for (int band = top >> 3, last = bottom >> 3; band <= last; band++)
            {
                if (start < starts[band])
                {
                    starts[band] = (byte)start;
                }

                if (end > ends[band])
                {
                    ends[band] = (byte)end;
                }
            }
        }

        private protected override void Rewrite(bool wipe)
        {
            // RAM beside the glass shows once the picture scrolls or rolls, so it is kept black.
            if (_panelWidth < _ramWidth || _panelHeight < _ramHeight)
            {
                int bytes = _ramWidth * _lineBytes / _panelWidth;
                Array.Clear(_packet, 0, bytes);
                for (int line = 0; line < (_ramHeight >> 3) * _linesPerBand; line++)
                {
                    OpenWindow(0, bytes, line, 1);
                    SendData(_packet, 0, bytes, 1);
                }
            }

            MarkDirty(0, _lineBytes, 0, _panelHeight - 1);
            SendChanges();
        }

        private void SendChanges()
        {
            byte[] starts = _dirtyStart;
            byte[] ends = _dirtyEnd;
            bool merges = (_traits & ChipTraits.Windowed) != 0;
            for (int band = 0, bands = ends.Length; band < bands;)
            {
                int end = ends[band];
                if (end == 0)
                {
                    band++;
                    continue;
                }

                int start = starts[band];
                int next = band + 1;
                while (merges && next < bands && ends[next] == end && starts[next] == start)
                {
                    next++;
                }

                SendRegion(start, end, band * _linesPerBand, (next - band) * _linesPerBand);

                // Only now, so that what a failure left unsent stays pending.
                for (; band < next; band++)
                {
                    starts[band] = Clean;
                    ends[band] = 0;
                }
            }
        }

        private void SendRegion(int start, int end, int line, int lines)
        {
            int stride = _lineBytes;
            int length = end - start;
            int shift = _firstColumn * stride / _panelWidth;
            OpenWindow(start + shift, end + shift, line, lines);
            if ((lines == 1 || length == stride) && !_transposed)
            {
                SendData(_frame, (line * stride) + start, lines * length, 1);
                return;
            }

            while (lines > 0)
            {
                int used = 0;
                for (; lines > 0 && used + length <= _packet.Length; lines--, line++, used += length)
                {
                    if (!TryGather(line, start, end, used))
                    {
                        Array.Copy(_frame, (line * stride) + start, _packet, used, length);
                    }
                }

                SendData(_packet, 0, used, 1);
            }
        }
    }
}
