namespace NfSsd13xx.Samples.Benchmark
{
    /// <summary>The baseline for colour text: a bare loop that puts each pixel of a 6x8 font in a line buffer, with no clipping.</summary>
    internal sealed class PixelByPixelText
    {
        private const int LineWidth = 21 * 6;

        private readonly DisplayBus _bus;
        private readonly byte[] _font = Material.Pattern(95 * 6);
        private readonly byte[] _line = new byte[LineWidth * 8 * 2];
        private readonly byte[] _window = { 0x15, 0, LineWidth - 1, 0x75, 0, 0, 0x5C };

        public PixelByPixelText(DisplayBus bus)
        {
            _bus = bus;
        }

        public void Draw(string[] lines)
        {
            for (int line = 0; line < lines.Length; line++)
            {
                Paint(lines[line], 0xFFFF, 0);
                _window[4] = (byte)(line * 8);
                _window[5] = (byte)((line * 8) + 7);
                _bus.WriteCommand(_window, 0, 1);
                _bus.WriteData(_window, 1, 2);
                _bus.WriteCommand(_window, 3, 1);
                _bus.WriteData(_window, 4, 2);
                _bus.WriteCommand(_window, 6, 1);
                _bus.WriteData(_line, 0, _line.Length);
            }
        }

        private void Paint(string text, int foreground, int background)
        {
            byte[] line = _line;
            for (int index = 0, length = text.Length; index < length; index++)
            {
                int glyph = (text[index] - ' ') * 6;
                for (int column = 0; column < 6; column++)
                {
                    int at = ((index * 6) + column) * 2;
                    for (int bits = _font[glyph + column] | 0x100; bits != 1; bits >>= 1, at += LineWidth * 2)
                    {
                        int color = (bits & 1) != 0 ? foreground : background;
                        line[at] = (byte)(color >> 8);
                        line[at + 1] = (byte)color;
                    }
                }
            }
        }
    }
}
