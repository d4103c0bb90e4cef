namespace NfSsd13xx
{
    // Bitmaps, whole or in part.
    public sealed partial class Canvas
    {
        /// <summary>Draws a colour picture.</summary>
        /// <param name="x">The left edge.</param>
        /// <param name="y">The top edge.</param>
        /// <param name="bitmap">The picture.</param>
        public void DrawBitmap(int x, int y, ColorBitmap bitmap) => DrawBitmap(x, y, bitmap, 0, 0, int.MaxValue, int.MaxValue);

        /// <summary>Draws a part of a colour picture, such as one sprite of a sheet. What lies outside the bitmap is left out.</summary>
        /// <param name="x">The left edge.</param>
        /// <param name="y">The top edge.</param>
        /// <param name="bitmap">The picture.</param>
        /// <param name="sourceX">The part's left edge in the bitmap.</param>
        /// <param name="sourceY">The part's top edge in the bitmap.</param>
        /// <param name="width">The part's width.</param>
        /// <param name="height">The part's height.</param>
        public void DrawBitmap(int x, int y, ColorBitmap bitmap, int sourceX, int sourceY, int width, int height)
        {
            _clip.Begin(Color.Black);
            if (_masks.Crop(x, y, (bitmap ?? throw Error.Null(nameof(bitmap)))._width, bitmap._height, sourceX, sourceY, width, height))
            {
                Mask part = _masks.Mask;
                int stride = bitmap._width * 2;
                _target.WritePixels(part.X, part.Y, part.Width, part.Height, bitmap._data, bitmap._offset + (part.SourceY * stride) + ((part.Pieces[0] >> 16) * 2), stride);
            }
        }

        /// <summary>Draws a 1-bit picture.</summary>
        /// <param name="x">The left edge.</param>
        /// <param name="y">The top edge.</param>
        /// <param name="bitmap">The picture.</param>
        /// <param name="color">The colour of the set pixels.</param>
        /// <param name="background">The colour of the others.</param>
        public void DrawBitmap(int x, int y, MonoBitmap bitmap, Color color, Color background = Color.Transparent) =>
            DrawBitmap(x, y, bitmap, 0, 0, int.MaxValue, int.MaxValue, color, background);

        /// <summary>Draws a part of a 1-bit picture, such as one sprite of a sheet. What lies outside the bitmap is left out.</summary>
        /// <param name="x">The left edge.</param>
        /// <param name="y">The top edge.</param>
        /// <param name="bitmap">The picture.</param>
        /// <param name="sourceX">The part's left edge in the bitmap.</param>
        /// <param name="sourceY">The part's top edge in the bitmap.</param>
        /// <param name="width">The part's width.</param>
        /// <param name="height">The part's height.</param>
        /// <param name="color">The colour of the set pixels.</param>
        /// <param name="background">The colour of the others.</param>
        public void DrawBitmap(int x, int y, MonoBitmap bitmap, int sourceX, int sourceY, int width, int height, Color color, Color background = Color.Transparent)
        {
            _masks.Begin(bitmap ?? throw Error.Null(nameof(bitmap)), color, background);
            if (_masks.Crop(x, y, bitmap._width, bitmap._height, sourceX, sourceY, width, height))
            {
                _masks.Paint(1);
            }
        }
    }
}
