using System;

namespace NfSsd13xx
{
    /// <summary>A frame that lies row by row, gray or colour. Text and icons are a fill and then their set pixels, or a copy from the glyph cache.</summary>
    internal abstract class RowFrame : Frame
    {
        /// <summary>For an area that does not start and end on whole bytes.</summary>
        protected const int NotOnBytes = -1;

        private const int SetPixels = 0;
        private const int ClearPixels = 0xFF;

        private static byte[] s_lowestBit;

        /// <summary>The bytes from one row of the frame to the next.</summary>
        public int Stride;

        private readonly GlyphCache _glyphs;

        // The rows that have changed, which are often fewer than their bands hold. The bottom is exclusive.
        private int _changedTop = int.MaxValue;
        private int _changedBottom;

        protected RowFrame(int length, DirtyBands changes, int glyphBytes)
            : base(length, changes)
        {
            _glyphs = new GlyphCache(glyphBytes);
            LowestBit = s_lowestBit ??= MakeLowestBitTable();
        }

        /// <summary>For each byte but 0, the number of its lowest set bit.</summary>
        protected byte[] LowestBit { get; }

        /// <summary>A scaled mask is cheaper as runs, which go by copies.</summary>
        public override bool TakesMask(Mask mask, int scale) => scale == 1;

        public override void Resize(int width, int height, bool transposed)
        {
            base.Resize(width, height, transposed);
            NoteSent(int.MaxValue);

            // After a turn, a glyph may lie the other way in the frame.
            _glyphs.Clear();
        }

        public override void Fill(int x, int y, int width, int height, int color)
        {
            Mark(x, y, x + width, y + height);
            FillArea(x, y, x + width, y + height, color);
        }

        public override void FillRuns(RunList runs, int color)
        {
            Mark(runs.Left, runs.Top, runs.Right, runs.Bottom);
            short[] edges = runs.Edges;
            for (int at = 0, end = runs.Length; at < end; at += RunList.NumbersPerRun)
            {
                FillArea(edges[at], edges[at + 1], edges[at + 2], edges[at + 3], color);
            }
        }

        public override void WriteMask(Mask mask)
        {
            int x = mask.X;
            int y = mask.Y;
            int right = x + mask.Width;
            int bottom = y + mask.Height;
            int foreground = mask.Foreground;
            int background = mask.Background;
            Mark(x, y, right, bottom);
            if ((foreground | background) >= 0)
            {
                FillArea(x, y, right, bottom, background);
                if (mask.IsGlyphs)
                {
                    WriteGlyphs(mask);
                    return;
                }
            }
            else if (background != Transparent)
            {
                Overlay(mask, 0, mask.Count, x, background, ClearPixels);
            }

            if (foreground != Transparent)
            {
                Overlay(mask, 0, mask.Count, x, foreground, SetPixels);
            }
        }

        /// <summary>Narrows some of the changed bands to the rows that may have changed. Both ends are exclusive.</summary>
        public void GetChangedRows(int firstBand, int endBand, out int top, out int bottom)
        {
            top = firstBand * 8 > _changedTop ? firstBand * 8 : _changedTop;
            bottom = endBand * 8 < _changedBottom ? endBand * 8 : _changedBottom;
        }

        /// <summary>Notes that all changes above a row have been sent.</summary>
        public void NoteSent(int bottom)
        {
            if (bottom >= _changedBottom)
            {
                _changedTop = int.MaxValue;
                _changedBottom = 0;
            }
        }

        /// <summary>Marks units start to end of the frame's own rows top to bottom. Both ends are exclusive.</summary>
        protected void MarkRows(int start, int top, int end, int bottom)
        {
            Changes?.Mark(start, top, end, bottom);
            if (top < _changedTop)
            {
                _changedTop = top;
            }

            if (bottom > _changedBottom)
            {
                _changedBottom = bottom;
            }
        }

        /// <summary>Fills an area of the picture without marking it. Right and bottom are exclusive.</summary>
        protected abstract void FillArea(int left, int top, int right, int bottom, int color);

        /// <summary>Paints the pixels that are set, after XOR with flip, in pieces first to end of a mask. The first of those starts at x.</summary>
        protected abstract void Overlay(Mask mask, int first, int end, int x, int color, int flip);

        /// <summary>Finds an area in the frame: returns its first byte, or <see cref="NotOnBytes"/>.</summary>
        protected abstract int Locate(int x, int y, int width, int height, out int rowBytes, out int rows);

        private static byte[] MakeLowestBitTable()
        {
            // A byte with a bit set has the same lowest one as without it, unless that is the only one.
            byte[] table = new byte[256];
            for (int bit = 1; bit < 8; bit++)
            {
                Array.Copy(table, 0, table, 1 << bit, 1 << bit);
                table[1 << bit] = (byte)bit;
            }

            return table;
        }

        /// <summary>Paints glyphs on their background. Those that the cache cannot serve go in stretches, a call for each.</summary>
        private void WriteGlyphs(Mask mask)
        {
            GlyphCache cache = _glyphs;
            byte[] cached = cache.Bytes;
            byte[] pixels = Pixels;
            int[] pieces = mask.Pieces;
            int stride = Stride;
            int x = mask.X;
            int y = mask.Y;
            int height = mask.Height;
            int count = mask.Count;
            int foreground = mask.Foreground;
            int unpainted = 0;
            int unpaintedX = x;
            cache.Select(mask.Source, foreground, mask.Background);
            int styleKey = cache.StyleKey;
            for (int i = 0; i < count; i++)
            {
                int piece = pieces[i];
                int at = Locate(x, y, piece & 0xFFFF, height, out int rowBytes, out int rows);
                x += piece & 0xFFFF;
                if (at == NotOnBytes)
                {
                    continue;
                }

                int key = (piece >> 16) + styleKey;
                int start = cache.Find(key);
                if (start != GlyphCache.Missing)
                {
                    if (unpainted < i)
                    {
                        Overlay(mask, unpainted, i, unpaintedX, foreground, SetPixels);
                    }

                    for (int end = start + (rows * rowBytes); start < end; start += rowBytes, at += stride)
                    {
                        Array.Copy(cached, start, pixels, at, rowBytes);
                    }
                }
                else if ((start = cache.Add(key, rows * rowBytes)) != GlyphCache.Missing)
                {
                    Overlay(mask, unpainted, i + 1, unpaintedX, foreground, SetPixels);
                    Bytes.CopyRows(pixels, at, stride, cached, start, rowBytes, rowBytes, rows);
                }
                else
                {
                    continue;
                }

                unpainted = i + 1;
                unpaintedX = x;
            }

            if (unpainted < count)
            {
                Overlay(mask, unpainted, count, unpaintedX, foreground, SetPixels);
            }
        }
    }
}
