namespace NfSsd13xx
{
    // Shapes with straight edges.
    public sealed partial class Canvas
    {
        /// <summary>Draws a line, both ends included. A chip that draws it itself may pick pixels one away from the library's.</summary>
        /// <param name="x0">The column of one end.</param>
        /// <param name="y0">The row of that end.</param>
        /// <param name="x1">The column of the other end.</param>
        /// <param name="y1">The row of that end.</param>
        /// <param name="color">The colour.</param>
        public void DrawLine(int x0, int y0, int x1, int y1, Color color)
        {
            if (_clip.Begin(color))
            {
                Lines.Draw(_clip, x0, y0, x1, y1, (int)color);
            }
        }

        /// <summary>Draws a triangle's outline as three lines. With <see cref="Color.Invert"/>, pixels that two share flip twice.</summary>
        /// <param name="x0">The first corner's column.</param>
        /// <param name="y0">The first corner's row.</param>
        /// <param name="x1">The second corner's column.</param>
        /// <param name="y1">The second corner's row.</param>
        /// <param name="x2">The third corner's column.</param>
        /// <param name="y2">The third corner's row.</param>
        /// <param name="color">The colour.</param>
        public void DrawTriangle(int x0, int y0, int x1, int y1, int x2, int y2, Color color)
        {
            DrawLine(x0, y0, x1, y1, color);
            DrawLine(x1, y1, x2, y2, color);
            DrawLine(x2, y2, x0, y0, color);
        }

        /// <summary>Fills a triangle, its outline included.</summary>
        /// <param name="x0">The first corner's column.</param>
        /// <param name="y0">The first corner's row.</param>
        /// <param name="x1">The second corner's column.</param>
        /// <param name="y1">The second corner's row.</param>
        /// <param name="x2">The third corner's column.</param>
        /// <param name="y2">The third corner's row.</param>
        /// <param name="color">The colour.</param>
        public void FillTriangle(int x0, int y0, int x1, int y1, int x2, int y2, Color color)
        {
            if (_clip.Begin(color))
            {
                Lines.FillHull(_clip, x0, y0, x1, y1, x2, y2, (int)color);
            }
        }
    }
}
