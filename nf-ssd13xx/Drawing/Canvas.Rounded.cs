namespace NfSsd13xx
{
    // Outlined rectangles, and shapes with curved edges.
    public sealed partial class Canvas
    {
        /// <summary>Draws a rectangle's outline, one pixel wide, inside the given size.</summary>
        /// <param name="x">The left edge.</param>
        /// <param name="y">The top edge.</param>
        /// <param name="width">The width.</param>
        /// <param name="height">The height.</param>
        /// <param name="color">The colour.</param>
        public void DrawRectangle(int x, int y, int width, int height, Color color) => RoundedBox.DrawBox(_clip, x, y, width, height, 0, false, color);

        /// <summary>Draws the outline of a rectangle with round corners.</summary>
        /// <param name="x">The left edge.</param>
        /// <param name="y">The top edge.</param>
        /// <param name="width">The width.</param>
        /// <param name="height">The height.</param>
        /// <param name="radius">The corners' radius. It is kept between 0 and what fits.</param>
        /// <param name="color">The colour.</param>
        public void DrawRoundedRectangle(int x, int y, int width, int height, int radius, Color color) => RoundedBox.DrawBox(_clip, x, y, width, height, radius, false, color);

        /// <summary>Fills a rectangle with round corners.</summary>
        /// <param name="x">The left edge.</param>
        /// <param name="y">The top edge.</param>
        /// <param name="width">The width.</param>
        /// <param name="height">The height.</param>
        /// <param name="radius">The corners' radius. It is kept between 0 and what fits.</param>
        /// <param name="color">The colour.</param>
        public void FillRoundedRectangle(int x, int y, int width, int height, int radius, Color color) => RoundedBox.DrawBox(_clip, x, y, width, height, radius, true, color);

        /// <summary>Draws a circle's outline. A chip that draws it itself may pick pixels one away from the library's.</summary>
        /// <param name="x">The centre's column.</param>
        /// <param name="y">The centre's row.</param>
        /// <param name="radius">The radius; 0 is one pixel.</param>
        /// <param name="color">The colour.</param>
        public void DrawCircle(int x, int y, int radius, Color color) => RoundedBox.Draw(_clip, x, y, x, y, radius, radius, false, color);

        /// <summary>Fills a circle.</summary>
        /// <param name="x">The centre's column.</param>
        /// <param name="y">The centre's row.</param>
        /// <param name="radius">The radius; 0 is one pixel.</param>
        /// <param name="color">The colour.</param>
        public void FillCircle(int x, int y, int radius, Color color) => RoundedBox.Draw(_clip, x, y, x, y, radius, radius, true, color);

        /// <summary>Draws an ellipse's outline.</summary>
        /// <param name="x">The centre's column.</param>
        /// <param name="y">The centre's row.</param>
        /// <param name="radiusX">The radius across.</param>
        /// <param name="radiusY">The radius down.</param>
        /// <param name="color">The colour.</param>
        public void DrawEllipse(int x, int y, int radiusX, int radiusY, Color color) => RoundedBox.Draw(_clip, x, y, x, y, radiusX, radiusY, false, color);

        /// <summary>Fills an ellipse.</summary>
        /// <param name="x">The centre's column.</param>
        /// <param name="y">The centre's row.</param>
        /// <param name="radiusX">The radius across.</param>
        /// <param name="radiusY">The radius down.</param>
        /// <param name="color">The colour.</param>
        public void FillEllipse(int x, int y, int radiusX, int radiusY, Color color) => RoundedBox.Draw(_clip, x, y, x, y, radiusX, radiusY, true, color);
    }
}
