namespace NfSsd13xx
{
    /// <summary>Reads a string or a char array, a character or a line at a time. One instance is reused for every call.</summary>
    internal sealed class TextCursor
    {
        /// <summary>What <see cref="Next"/> gives for a character above U+FFFF. No font has it.</summary>
        public const char Unknown = '\uFFFF';

        /// <summary>nanoCLR walks a string from its start for each index, so reading one takes quadratic time.</summary>
        public const int LongestString = 1024;

        public string Text;
        public char[] Chars;
        public int Index;
        public int End;

        /// <summary>Where the line that <see cref="MeasureLine"/> last read ends, without its break or spaces that did not fit.</summary>
        public int LineEnd;

        public void Open(string text)
        {
            int length = (text ?? throw Error.Null(nameof(text))).Length;
            Text = length <= LongestString ? text : throw Error.Range("text.Length", 0, LongestString);
            Index = 0;
            End = length;
        }

        public void Open(char[] text, int offset, int count)
        {
            Chars = text ?? throw Error.Null(nameof(text));
            Text = null;
            End = text.Length;
            Select(offset, count);
        }

        /// <summary>Narrows a text that was just opened. The limit keeps a scaled line's width well within an int.</summary>
        public void Select(int offset, int count)
        {
            if ((uint)offset > (uint)End)
            {
                throw Error.Range(nameof(offset), 0, End);
            }

            int most = End - offset < short.MaxValue ? End - offset : short.MaxValue;
            Index = offset;
            End = (uint)count <= (uint)most ? offset + count : throw Error.Range(nameof(count), 0, most);
        }

        /// <summary>The next character. A tab is a space.</summary>
        public char Next()
        {
            char character = Text != null ? Text[Index++] : Chars[Index++];
            if ((character & 0xF800) != 0xD800)
            {
                return character == '\t' ? ' ' : character;
            }

            // nanoCLR gives the high surrogate at both positions, so any surrogate completes the pair.
            if (character < 0xDC00 && Index < End && ((Text != null ? Text[Index] : Chars[Index]) & 0xF800) == 0xD800)
            {
                Index++;
            }

            return Unknown;
        }

        /// <summary>
        /// Reads one line and returns its width. A line that would pass the limit breaks at its last spaces,
        /// which belong to neither line, or else before the first character that does not fit.
        /// </summary>
        public int MeasureLine(Font font, int limit)
        {
            int width = 0;
            int wordStart = 0;
            int breakWidth = 0;
            int breakEnd = 0;
            bool inSpaces = false;
            LineEnd = Index;
            while (Index < End)
            {
                int at = Index;
                char character = Next();
                if (character == '\n')
                {
                    break;
                }

                if (character == '\r')
                {
                    continue;
                }

                if (character == ' ' && !inSpaces)
                {
                    breakEnd = at;
                    breakWidth = width;
                }
                else if (character != ' ' && inSpaces)
                {
                    wordStart = at;
                }

                inSpaces = character == ' ';
                int advance = font.PieceOf(character) & 0xFFFF;
                if (width + advance <= limit || width == 0)
                {
                    width += advance;
                    LineEnd = Index;
                }
                else if (!inSpaces)
                {
                    Index = breakWidth > 0 ? wordStart : at;
                    LineEnd = breakWidth > 0 ? breakEnd : LineEnd;
                    return breakWidth > 0 ? breakWidth : width;
                }
                else
                {
                    // Spaces beyond the edge take no room, but leave none for the next word.
                    limit = -1;
                }
            }

            return width;
        }
    }
}
