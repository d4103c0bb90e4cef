namespace NfSsd13xx
{
    /// <summary>Clips the operations on what is already drawn.</summary>
    internal static class Regions
    {
        /// <summary>Scrolls a rectangle's visible part the cheapest way that the surface has. False if it has none.</summary>
        public static bool TryScroll(Clip clip, int x, int y, int width, int height, int dx, int dy, int background)
        {
            DrawTarget target = clip.Target;
            int outerLeft = clip.Left;
            int outerTop = clip.Top;
            int outerRight = clip.Right;
            int outerBottom = clip.Bottom;
            clip.Narrow(x, y, width, height);
            try
            {
                int rows = target.Height;
                if (dx == 0 && clip.IsWholeSurface && target.TryRoll(-Clip.Clamp(dy, -rows, rows)))
                {
                    clip.Fill(0, dy < 0 ? (long)rows + dy : 0, clip.Right, dy < 0 ? rows : dy, background);
                    return true;
                }

                if (!target.CanCopy)
                {
                    return false;
                }

                Copy(clip, clip.Left, clip.Top, clip.Right, clip.Bottom, dx, dy, false, background);
                return true;
            }
            finally
            {
                clip.Restore(outerLeft, outerTop, outerRight, outerBottom);
            }
        }

        /// <summary>Copies what is on the surface of a rectangle by dx and dy, and fills the part of it that the copy does not cover.</summary>
        public static void Copy(Clip clip, long left, long top, long right, long bottom, long dx, long dy, bool invert, int background)
        {
            DrawTarget target = clip.Target;
            left = Clip.Clamp(left, 0, target.Width);
            top = Clip.Clamp(top, 0, target.Height);
            right = Clip.Clamp(right, (int)left, target.Width);
            bottom = Clip.Clamp(bottom, (int)top, target.Height);
            int toLeft = Clip.Clamp(left + dx, clip.Left, clip.Right);
            int toTop = Clip.Clamp(top + dy, clip.Top, clip.Bottom);
            int toRight = Clip.Clamp(right + dx, toLeft, clip.Right);
            int toBottom = Clip.Clamp(bottom + dy, toTop, clip.Bottom);
            if (toLeft < toRight && toTop < toBottom && (invert || (dx | dy) != 0))
            {
                target.Copy((int)(toLeft - dx), (int)(toTop - dy), toRight - toLeft, toBottom - toTop, toLeft, toTop, invert);
            }

            if (background == DrawTarget.Transparent)
            {
                return;
            }

            // What is uncovered is a band above or below, and a band beside.
            int keptTop = Clip.Clamp(top + dy, (int)top, (int)bottom);
            int keptBottom = Clip.Clamp(bottom + dy, (int)top, (int)bottom);
            clip.Fill(left, dy < 0 ? keptBottom : top, right, dy < 0 ? bottom : keptTop, background);
            if (dx != 0)
            {
                int keptEdge = Clip.Clamp((dx < 0 ? right : left) + dx, (int)left, (int)right);
                clip.Fill(dx < 0 ? keptEdge : left, keptTop, dx < 0 ? right : keptEdge, keptBottom, background);
            }
        }

        public static void Dim(Clip clip, int x, int y, int width, int height)
        {
            int left = Clip.Clamp(x, clip.Left, clip.Right);
            int top = Clip.Clamp(y, clip.Top, clip.Bottom);
            int right = Clip.Clamp((long)x + width, left, clip.Right);
            int bottom = Clip.Clamp((long)y + height, top, clip.Bottom);
            if (left < right && top < bottom)
            {
                clip.Target.Dim(left, top, right - left, bottom - top);
            }
        }
    }
}
