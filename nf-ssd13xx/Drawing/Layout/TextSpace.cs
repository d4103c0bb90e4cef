namespace NfSsd13xx
{
    /// <summary>
    /// Text is laid out as if it were upright, in coordinates that turn with it about the surface's origin:
    /// one runs along its lines, and the other down from line to line. They count the corners of pixels, so a rectangle turns exactly.
    /// </summary>
    internal static class TextSpace
    {
        public static bool IsSideways(Rotation rotation) => rotation == Rotation.Clockwise90 || rotation == Rotation.Clockwise270;

        /// <summary>Where a rectangle of the surface starts along the text.</summary>
        public static long Start(Rotation rotation, long x, long y, int width, int height) =>
            rotation == Rotation.None ? x : rotation == Rotation.Clockwise90 ? y : rotation == Rotation.Clockwise180 ? -x - width : -y - height;

        /// <summary>Where the top of a rectangle of the surface is, as the text sees it.</summary>
        public static long Top(Rotation rotation, long x, long y, int width, int height) =>
            rotation == Rotation.None ? y : rotation == Rotation.Clockwise90 ? -x - width : rotation == Rotation.Clockwise180 ? -y - height : x;

        /// <summary>The surface's column at the left of a rectangle of the text.</summary>
        public static long SurfaceLeft(Rotation rotation, long start, long top, long end, long bottom) =>
            rotation == Rotation.None ? start : rotation == Rotation.Clockwise90 ? -bottom : rotation == Rotation.Clockwise180 ? -end : top;

        /// <summary>The surface's row at the top of a rectangle of the text.</summary>
        public static long SurfaceTop(Rotation rotation, long start, long top, long end, long bottom) =>
            rotation == Rotation.None ? top : rotation == Rotation.Clockwise90 ? start : rotation == Rotation.Clockwise180 ? -bottom : -end;

        /// <summary>Fills what is visible of a rectangle of the text. End and bottom are exclusive.</summary>
        public static void Fill(Clip clip, Rotation rotation, long start, long top, long end, long bottom, int color)
        {
            if (rotation == Rotation.None)
            {
                clip.Fill(start, top, end, bottom, color);
                return;
            }

            long x = SurfaceLeft(rotation, start, top, end, bottom);
            long y = SurfaceTop(rotation, start, top, end, bottom);
            bool isSideways = IsSideways(rotation);
            clip.Fill(x, y, x + (isSideways ? bottom - top : end - start), y + (isSideways ? end - start : bottom - top), color);
        }
    }
}
