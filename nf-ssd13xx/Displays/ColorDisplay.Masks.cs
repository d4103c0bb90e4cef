namespace NfSsd13xx
{
    // Opaque text and 1-bit pictures. They are sent column by column, so that a glyph is one stretch of bytes.
    public abstract partial class ColorDisplay
    {
        private GlyphPainter _glyphs;

        internal override bool TakesMask(Mask mask, int scale) => (mask.Foreground | mask.Background) >= 0;

        internal override void WriteMask(Mask mask)
        {
            GlyphPainter glyphs = _glyphs;
            if (glyphs.Foreground != mask.Foreground || glyphs.Background != mask.Background)
            {
                Encode(mask.Background, _scratch, 0);
                Encode(mask.Foreground, _scratch, _pixelBytes);
                glyphs.UseColors(mask.Foreground, mask.Background);
            }

            int height = mask.Height;
            int rows = BeginArea(mask.Y, mask.Width, height);
            for (int done = 0; done < height; done += rows, rows = height - done)
            {
                glyphs.Begin(mask, mask.SourceY + done, rows);
                for (int x = mask.X, end = x + mask.Width, columns; x < end; x += columns)
                {
                    columns = glyphs.PaintSome();
                    SendBlock(x, mask.Y + done, columns, rows, true);
                }
            }
        }
    }
}
