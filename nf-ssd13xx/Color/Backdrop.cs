using System;

namespace NfSsd13xx
{
    /// <summary>
    /// Remembers which parts of a picture that cannot be read are still one plain colour, so that text without a background can be sent with one.
    /// It is a short list of what was drawn, oldest first. It may forget that an area is plain, but never that it has been drawn on.
    /// </summary>
    internal sealed class Backdrop
    {
        public const int Unknown = DrawTarget.Transparent;

        private const int MostEntries = 10;

        // An entry is a box, whose right and bottom are exclusive, and what is in it.
        private const int Left = 0;
        private const int Top = 1;
        private const int Right = 2;
        private const int Bottom = 3;

        /// <summary>The box's one colour, or <see cref="Unknown"/>.</summary>
        private const int Content = 4;

        /// <summary>How far in from its edges the box was drawn on; an outline leaves its middle as it was.</summary>
        private const int Border = 5;
        private const int EntryLength = 6;
        private const int WholeBox = short.MaxValue;

        /// <summary>As good as <see cref="WholeBox"/>, and marks an entry that further strokes may widen.</summary>
        private const int Strokes = WholeBox + 1;

        private readonly int[] _entries = new int[MostEntries * EntryLength];
        private int _length;

        public void Forget() => _length = 0;

        /// <summary>Notes a box that now has one colour or, with <see cref="Unknown"/>, any picture, at most border pixels in from its edges.</summary>
        public void Note(int left, int top, int right, int bottom, int content, int border = WholeBox)
        {
            int[] entries = _entries;
            int at = _length;
            if (at == 0)
            {
                if (content == Unknown)
                {
                    return;
                }
            }
            else if (entries[at + Top - EntryLength] == top && entries[at + Left - EntryLength] == left
                && entries[at + Right - EntryLength] <= right && entries[at + Bottom - EntryLength] <= bottom && border == WholeBox)
            {
                // The same place is drawn again, which hides what the last entry says.
                at -= EntryLength;
            }
            else if (at == MostEntries * EntryLength)
            {
                at = MergeOlderHalf();
            }

            entries[at + Left] = left;
            entries[at + Top] = top;
            entries[at + Right] = right;
            entries[at + Bottom] = bottom;
            entries[at + Content] = content;
            entries[at + Border] = border;
            _length = at + EntryLength;
        }

        /// <summary>Notes a pixel or a line. These come in crowds, so those that follow one another share an entry.</summary>
        public void NoteStroke(int left, int top, int right, int bottom)
        {
            int[] entries = _entries;
            int at = _length - EntryLength;
            if (at < 0 || entries[at + Border] != Strokes)
            {
                Note(left, top, right, bottom, Unknown, Strokes);
            }
            else
            {
                Widen(at, left, top, right, bottom);
            }
        }

        /// <summary>The one colour of a box, or <see cref="Unknown"/>.</summary>
        public int ColorOf(int left, int top, int right, int bottom)
        {
            int[] entries = _entries;
            for (int at = _length - EntryLength; at >= 0; at -= EntryLength)
            {
                if (top >= entries[at + Bottom] || bottom <= entries[at + Top] || left >= entries[at + Right] || right <= entries[at + Left])
                {
                    continue;
                }

                // How far the box stays inside the entry's edges; negative if it crosses one.
                int margin = left - entries[at + Left];
                margin = top - entries[at + Top] < margin ? top - entries[at + Top] : margin;
                margin = entries[at + Right] - right < margin ? entries[at + Right] - right : margin;
                margin = entries[at + Bottom] - bottom < margin ? entries[at + Bottom] - bottom : margin;
                if (margin < entries[at + Border])
                {
                    return margin < 0 ? Unknown : entries[at + Content];
                }
            }

            return Unknown;
        }

        /// <summary>Makes one unknown box of the older entries but the first, which is usually the cleared screen. Returns the new length.</summary>
        private int MergeOlderHalf()
        {
            const int Merged = EntryLength;
            const int Kept = MostEntries / 2 * EntryLength;
            int[] entries = _entries;
            for (int at = Merged + EntryLength; at < Kept; at += EntryLength)
            {
                Widen(Merged, entries[at + Left], entries[at + Top], entries[at + Right], entries[at + Bottom]);
            }

            entries[Merged + Content] = Unknown;
            entries[Merged + Border] = WholeBox;
            Array.Copy(entries, Kept, entries, Merged + EntryLength, entries.Length - Kept);
            return Merged + EntryLength + entries.Length - Kept;
        }

        private void Widen(int at, int left, int top, int right, int bottom)
        {
            int[] entries = _entries;
            if (left < entries[at + Left])
            {
                entries[at + Left] = left;
            }

            if (top < entries[at + Top])
            {
                entries[at + Top] = top;
            }

            if (right > entries[at + Right])
            {
                entries[at + Right] = right;
            }

            if (bottom > entries[at + Bottom])
            {
                entries[at + Bottom] = bottom;
            }
        }
    }
}
