namespace NfSsd13xx.Samples
{
    /// <summary>A sunset made of shapes alone, so that a chip with drawing commands is sent almost no pixels.</summary>
    internal static class ShapesScene
    {
        private const Color Dusk = (Color)0x701860;
        private const Color Rock = (Color)0x281058;
        private const int SkyBands = 7;
        private const int FloorHeight = 3;

        public static void Draw(Canvas canvas)
        {
            int width = canvas.Width;
            int horizon = canvas.Height * 2 / 3;
            int radius = Numbers.Min(width * 3 / 10, Numbers.Max(7, horizon * 9 / 20));
            int skyline = Numbers.Min(horizon * 3 / 5, width * 2 / 5);

            DrawSky(canvas, horizon);
            DrawSun(canvas, width / 2, Numbers.Max(radius, horizon - Numbers.Max(radius * 3 / 4, Numbers.Min(horizon / 3, skyline + radius))), radius, horizon);
            int range = Numbers.Min(width * 3 / 8, skyline * 3);
            DrawMountain(canvas, 0, range * 2 / 3, horizon, skyline * 4 / 5, Palette.Violet);
            DrawMountain(canvas, range / 3, range, horizon, skyline * 9 / 20, Palette.Pink);
            DrawTowers(canvas, horizon, skyline);
            DrawGround(canvas, horizon);
            canvas.Flush();
        }

        private static void DrawSky(Canvas canvas, int horizon)
        {
            for (int band = 0; band < SkyBands; band++)
            {
                int top = horizon * band / SkyBands;
                canvas.FillRectangle(0, top, canvas.Width, (horizon * (band + 1) / SkyBands) - top, Palette.Mix(Palette.Night, Dusk, band, SkyBands - 1));
            }

            // Remainders of primes scatter the stars, the same way every time.
            for (int star = 1; star <= canvas.Width * horizon / 400; star++)
            {
                canvas.DrawPixel(star * 61 % 97 * canvas.Width / 97, star * star * 7 % 31 * horizon / 90, star % 3 == 0 ? Color.White : Palette.Muted);
            }
        }

        /// <summary>One circle, drawn through a slot that moves down it and changes colour.</summary>
        private static void DrawSun(Canvas canvas, int x, int y, int radius, int horizon)
        {
            int band = Numbers.Max(3, radius / 4);
            int bottom = Numbers.Min(y + radius + 1, horizon - 1);
            for (int top = y - radius; top < bottom; top += band)
            {
                int gap = top + band < y - (radius / 4) ? 0 : top < y + (radius / 4) || band < 4 ? 1 : 2;
                canvas.SetClip(0, top, canvas.Width, Numbers.Min(band - gap, bottom - top));
                canvas.FillCircle(x, y, radius, Palette.Mix(Palette.Yellow, Palette.Pink, top - y + radius, bottom - y + radius - 1));
            }

            canvas.ResetClip();
        }

        private static void DrawMountain(Canvas canvas, int left, int right, int foot, int height, Color edge)
        {
            int peak = (left + right) / 2;
            canvas.FillTriangle(left, foot, peak, foot - height, right, foot, Rock);
            canvas.DrawTriangle(left, foot, peak, foot - height, right, foot, edge);
            if (height >= 10 && right - left >= 16)
            {
                canvas.DrawLine(peak, foot - height, peak + ((right - left) / 6), foot, edge);
            }
        }

        private static void DrawTowers(Canvas canvas, int horizon, int skyline)
        {
            int width = canvas.Width >= 120 ? 11 : canvas.Width >= 64 ? 9 : 5;
            int x = canvas.Width - width - 1;
            for (int tower = 0; tower < 3 && x > canvas.Width * 3 / 5; tower++, x -= width + 1)
            {
                int height = skyline * (tower == 0 ? 7 : tower == 1 ? 10 : 5) / 10;
                canvas.FillRectangle(x, horizon - height, width, height, Palette.Night);
                canvas.DrawRectangle(x, horizon - height, width, height + 1, Palette.Cyan);
                DrawWindows(canvas, x + 2, horizon - height + 2, width - 4, (height - 2) / FloorHeight);
            }
        }

        /// <summary>Draws the top floor, then doubles what is there by copying, where the panel can.</summary>
        private static void DrawWindows(Canvas canvas, int x, int y, int width, int floors)
        {
            int drawn = canvas.CanCopy ? Numbers.Min(1, floors) : floors;
            for (int floor = 0; floor < drawn; floor++)
            {
                for (int column = 0; column < width; column += 2)
                {
                    canvas.FillRectangle(x + column, y + (floor * FloorHeight), 1, FloorHeight - 1, Palette.Yellow);
                }
            }

            for (; drawn < floors; drawn *= 2)
            {
                canvas.Copy(x, y, width, Numbers.Min(drawn, floors - drawn) * FloorHeight, x, y + (drawn * FloorHeight));
            }
        }

        private static void DrawGround(Canvas canvas, int horizon)
        {
            int depth = canvas.Height - 1 - horizon;
            int right = canvas.Width - 1;
            canvas.FillRectangle(0, horizon, canvas.Width, depth + 1, Palette.Night);

            // The lines fan out to three times their spacing. Each ends at the edge, because a chip draws only lines that need no clipping.
            // Those that would lie nearly flat are left out.
            int spacing = Numbers.Max(5, canvas.Width / 12);
            for (int far = spacing / 2; far < Numbers.Min(right / 2, depth * 3); far += spacing)
            {
                int near = Numbers.Min(far * 3, right / 2);
                int y = horizon + (depth * (near - far) / (far * 2));
                canvas.DrawLine((right / 2) - far, horizon, (right / 2) - near, y, Palette.Violet);
                canvas.DrawLine(right - (right / 2) + far, horizon, right - (right / 2) + near, y, Palette.Violet);
            }

            for (int y = 3, step = 4; y <= depth; y += step, step += 2)
            {
                canvas.DrawLine(0, horizon + y, right, horizon + y, Palette.Mix(Palette.Pink, Palette.Violet, y, depth));
            }

            canvas.DrawLine(0, horizon, right, horizon, Palette.Cyan);
        }
    }
}
