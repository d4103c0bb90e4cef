using System;

namespace NfSsd13xx.Samples.Benchmark
{
    /// <summary>
    /// Drawing as a new user writes it: the default font, default arguments and positions off page boundaries. Each scene includes its flush.
    /// The cost budgets of desktop/Checks run these too.
    /// </summary>
    internal sealed class EverydayScenes
    {
        private readonly EverydayMaterial _material = new();
        private readonly ColorBitmap _pictureTile = new(32, 16, Material.Pattern(32 * 16 * 2));
        private readonly Canvas _canvas;
        private readonly RunScene _run;

        public EverydayScenes(Canvas canvas, RunScene run)
        {
            _canvas = canvas;
            _run = run;
        }

        public void Run()
        {
            RunText();
            RunShapes();
            RunImages();
            RunRegions();
        }

        private void RunText()
        {
            Canvas canvas = _canvas;
            string[] lines = _material.Lines;
            Color[] colors = { Color.Yellow, Color.White, Color.White, Color.White, Color.Lime };
            Run("clear and 5 lines of text", () =>
            {
                canvas.Clear();
                for (int line = 0; line < lines.Length; line++)
                {
                    canvas.DrawText(2, 3 + (line * 12), lines[line], colors[line]);
                }
            });
            Run("5 lines with a background", () =>
            {
                for (int line = 0; line < lines.Length; line++)
                {
                    canvas.DrawText(2, 3 + (line * 12), lines[line], colors[line], Color.Black);
                }
            });
            Run("bar with 15 characters on it", () =>
            {
                canvas.FillRectangle(0, 3, 96, 12, Color.Yellow);
                canvas.DrawText(3, 5, _material.Title, Color.Black);
            });
            Run("54 characters wrapped in a box", () => canvas.DrawTextBox(3, 5, 90, 48, _material.Message, Color.White, Color.Black));
            Run("number of 6 characters", () => canvas.DrawNumber(21, 27, 123456, Color.White, Color.Black));
        }

        private void RunShapes()
        {
            Canvas canvas = _canvas;
            int[] graph = _material.Graph;
            int[] scatter = _material.Scatter;
            Run("diagonal", () => canvas.DrawLine(3, 2, 90, 61, Color.White));
            Run("graph of 45 lines", () =>
            {
                for (int i = 1; i < graph.Length; i++)
                {
                    canvas.DrawLine(1 + (2 * i), graph[i - 1], 3 + (2 * i), graph[i], Color.White);
                }
            });
            Run("circle", () => canvas.DrawCircle(47, 31, 28, Color.White));
            Run("disc", () => canvas.FillCircle(47, 31, 28, Color.White));
            Run("filled triangle", () => canvas.FillTriangle(5, 59, 41, 5, 90, 50, Color.White));
            Run("100 scattered pixels", () =>
            {
                for (int i = 0; i < scatter.Length; i += 2)
                {
                    canvas.DrawPixel(scatter[i], scatter[i + 1], (i & 2) == 0 ? Color.Yellow : Color.Black);
                }
            });
        }

        private void RunImages()
        {
            Canvas canvas = _canvas;
            var icon = new MonoBitmap(EverydayMaterial.IconSize, EverydayMaterial.IconSize, _material.Icon);
            var sprite = new ColorBitmap(EverydayMaterial.SpriteSize, EverydayMaterial.SpriteSize, _material.Sprite);
            Run("icon on a fresh fill", () =>
            {
                canvas.FillRectangle(19, 11, 36, 36, Color.Navy);
                canvas.DrawBitmap(21, 13, icon, Color.White);
            });
            Run("icon over a picture", () => canvas.DrawBitmap(21, 13, icon, Color.White), DrawPicture);
            Run("8x8 colour sprite", () => canvas.DrawBitmap(21, 13, sprite));

            var buffer = new OffscreenBuffer(96, 24);
            var offscreen = new Canvas(buffer);
            Run("2 lines off screen, then sent", () =>
            {
                offscreen.Clear();
                offscreen.DrawText(2, 3, _material.Lines[1], Color.White);
                offscreen.DrawText(2, 13, _material.Lines[2], Color.Yellow);
                canvas.DrawBitmap(0, 19, buffer.Bitmap);
            });
        }

        private void RunRegions()
        {
            Canvas canvas = _canvas;
            if (canvas.CanCopy)
            {
                Run("scroll 50 rows up by one", () => canvas.Scroll(0, 11, canvas.Width, 50, 0, -1), DrawPicture);
                Run("dim 80x40", () => canvas.Dim(7, 11, 80, 40), DrawPicture);
            }
        }

        private void Run(string name, Action draw, Action prepare = null) => _run(
            name,
            () =>
            {
                draw();
                _canvas.Flush();
            },
            prepare);

        private void DrawPicture()
        {
            for (int y = 0; y < 64; y += _pictureTile.Height)
            {
                for (int x = 0; x < 96; x += _pictureTile.Width)
                {
                    _canvas.DrawBitmap(x, y, _pictureTile);
                }
            }

            _canvas.Flush();
        }
    }
}
