using System;

namespace NfSsd13xx
{
    /// <summary>A monochrome or grey panel. Drawing goes to a frame buffer, and <see cref="Flush"/> sends the parts that were drawn on.</summary>
    /// <remarks>A line is what one run of bytes covers on the chip: a page on monochrome chips, a row on grey ones.</remarks>
    public abstract class BufferedDisplay : Display
    {
        private const byte Clean = 255;

        private protected readonly byte[] _packet = new byte[264];
        private protected byte[] _frame;

        /// <summary>
        /// A pair for each band of eight of the chip's rows: where the bytes still to be sent start and end in its lines.
        /// The end is exclusive, and 0 if there are none.
        /// </summary>
        private protected byte[] _dirty;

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
                for (int at = 1; at < _dirty.Length; at += 2)
                {
                    pending |= _dirty[at];
                }

                if (pending == 0)
                {
                    return;
                }

                StopScroll();
            }

            SendChanges();
        }

        /// <summary>Puts in _command what addresses bytes start to end (exclusive) of the given lines of RAM, and returns its length.</summary>
        private protected abstract int PutWindow(int start, int end, int line, int lines);

        /// <summary>Puts a part of one of the chip's lines in the packet, where the frame does not hold it that way. False if it does.</summary>
        private protected virtual bool TryGather(int line, int start, int end, int to) => false;

        private protected void PrepareFrame(int frameBytes, int lineBytes, int linesPerBand)
        {
            if ((_panelHeight & 7) != 0)
            {
                throw Error.Invalid("The panel's height must be a multiple of 8.");
            }

            _frame = new byte[frameBytes];
            _dirty = new byte[(_panelHeight >> 3) * 2];
            _lineBytes = lineBytes;
            _linesPerBand = linesPerBand;
        }

        /// <summary>Marks bytes start to end (exclusive) of the chip's rows top to bottom (inclusive).</summary>
        private protected void MarkDirty(int start, int end, int top, int bottom)
        {
            byte[] dirty = _dirty;
            for (int at = (top >> 3) * 2, last = (bottom >> 3) * 2; at <= last; at++)
            {
                if (start < dirty[at])
                {
                    dirty[at] = (byte)start;
                }

                if (end > dirty[++at])
                {
                    dirty[at] = (byte)end;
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
                    SendWindow(PutWindow(0, bytes, line, 1), _packet, 0, bytes);
                }
            }

            MarkDirty(0, _lineBytes, 0, _panelHeight - 1);
            SendChanges();
        }

        /// <summary>Sends each run of bands whose changes have the same start and end as one window, where the chip has windows.</summary>
        private void SendChanges()
        {
            byte[] dirty = _dirty;
            int stride = _lineBytes;
            int linesPerBand = _linesPerBand;
            int shift = _firstColumn * stride / _panelWidth;
            bool isTransposed = _transposed;
            int mergesUpTo = (_traits & ChipTraits.Windowed) != 0 ? dirty.Length : 0;
            for (int at = 1, size = dirty.Length; at < size; at += 2)
            {
                int end = dirty[at];
                if (end == 0)
                {
                    continue;
                }

                int start = dirty[at - 1];
                int first = at;
                while (at + 2 < mergesUpTo && dirty[at + 2] == end && dirty[at + 1] == start)
                {
                    at += 2;
                }

                int line = (first >> 1) * linesPerBand;
                int lines = (((at - first) >> 1) + 1) * linesPerBand;
                int window = PutWindow(start + shift, end + shift, line, lines);
                if ((lines == 1 || end - start == stride) && !isTransposed)
                {
                    SendWindow(window, _frame, (line * stride) + start, lines * (end - start));
                }
                else
                {
                    SendGathered(window, start, end, line, lines);
                }

                // Only now, so that what a failure left unsent stays pending.
                do
                {
                    dirty[first - 1] = Clean;
                    dirty[first] = 0;
                }
                while ((first += 2) <= at);
            }
        }

        private void SendGathered(int window, int start, int end, int line, int lines)
        {
            for (int length = end - start; lines > 0; window = 0)
            {
                int used = 0;
                for (; lines > 0 && used + length <= _packet.Length; lines--, line++, used += length)
                {
                    if (!TryGather(line, start, end, used))
                    {
                        Array.Copy(_frame, (line * _lineBytes) + start, _packet, used, length);
                    }
                }

                SendWindow(window, _packet, 0, used);
            }
        }
    }
}
