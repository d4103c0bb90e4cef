using System;

namespace NfSsd13xx
{
    /// <summary>
    /// Joins the spans that several edges have on one row, and fills between those that lead into a polygon and out again.
    /// When it has no room for them all it moves its right edge in, and the caller goes over the rest of the row again.
    /// </summary>
    internal sealed class SpanRow
    {
        // Left, right, and 1 if the span leads in or out. They are in order, with a gap between any two.
        private const int NumbersPerSpan = 3;

        private readonly RunBatch _batch;
        private int _length;
        private int _left;
        private int _right;
        private int _startsInside;

        public SpanRow(RunBatch batch)
        {
            _batch = batch;
        }

        /// <summary>Starts on a row, from that column to the right edge of the batch's box.</summary>
        public void Begin(int left)
        {
            _left = left;
            _right = _batch.Runs.Right;
            _length = 0;
            _startsInside = 0;
        }

        /// <summary>Right is exclusive. Crossings is 1 for an edge with the inside on one side of it, and otherwise 0.</summary>
        public void Add(int left, int right, int crossings)
        {
            if (right <= _left)
            {
                _startsInside ^= crossings;
                return;
            }

            if (left >= _right)
            {
                return;
            }

            short[] spans = _batch.Scratch;
            int length = _length;
            int at = 0;
            while (at < length && spans[at + 1] < left)
            {
                at += NumbersPerSpan;
            }

            int end = at;
            for (; end < length && spans[end] <= right; end += NumbersPerSpan)
            {
                left = spans[end] < left ? spans[end] : left;
                right = spans[end + 1] > right ? spans[end + 1] : right;
                crossings ^= spans[end + 2];
            }

            if (end < length)
            {
                Array.Copy(spans, end, spans, at + NumbersPerSpan, length - end);
            }

            spans[at] = (short)left;
            spans[at + 1] = (short)right;
            spans[at + 2] = (short)crossings;
            length += at + NumbersPerSpan - end;
            if (length == spans.Length)
            {
                length -= NumbersPerSpan;
                _right = spans[length];
            }

            _length = length;
        }

        /// <summary>Adds the row to the batch, and returns the column that it reached.</summary>
        public int End(int y)
        {
            RunBatch batch = _batch;
            short[] spans = batch.Scratch;
            int inside = _startsInside;
            int left = _left;
            int right = _right;
            for (int at = 0, length = _length; at < length; at += NumbersPerSpan)
            {
                if (inside == 0 && spans[at] > left)
                {
                    left = spans[at];
                }

                if ((inside ^= spans[at + 2]) == 0)
                {
                    batch.Add(left, y, spans[at + 1] < right ? spans[at + 1] : right, y + 1);
                }
            }

            if (inside != 0)
            {
                batch.Add(left, y, right, y + 1);
            }

            return right;
        }
    }
}
