namespace NfSsd13xx.Costs
{
    internal static class ShapeScenes
    {
        public static void Run(Stage stage)
        {
            Canvas canvas = stage.Canvas;
            stage.Run("Flush with nothing drawn", () => { });
            stage.Run("Clear", () => canvas.Clear());
            stage.Run("Clear to a colour", () => canvas.Clear(Color.Orange));
            stage.Run("DrawPixel", () => canvas.DrawPixel(21, 13, Color.White));
            stage.Run("DrawLine, level", () => canvas.DrawLine(3, 13, 60, 13, Color.White));
            stage.Run("DrawLine, upright", () => canvas.DrawLine(13, 3, 13, 60, Color.White));
            stage.Run("DrawLine, shallow", () => canvas.DrawLine(3, 13, 60, 27, Color.White));
            stage.Run("DrawLine, steep", () => canvas.DrawLine(27, 3, 13, 60, Color.White));
            stage.Run("DrawLine from far off screen", () => canvas.DrawLine(-1000000, -700000, 60, 45, Color.White));
            RunOutlines(stage, string.Empty, Color.White);
            RunFills(stage, string.Empty, Color.White);

            canvas.LineWidth = 5;
            RunOutlines(stage, ", thick", Color.White);
            stage.Run("DrawLine, thick", () => canvas.DrawLine(27, 3, 13, 60, Color.White));
            if (canvas.CanRead)
            {
                RunOutlines(stage, ", thick, inverted", Color.Invert);
                canvas.LineWidth = 1;
                RunOutlines(stage, ", inverted", Color.Invert);
                RunFills(stage, ", inverted", Color.Invert);
                stage.Run("GetPixel", () => canvas.GetPixel(21, 13));
            }

            canvas.LineWidth = 6;
            stage.Run("DrawArc, a gauge", () => canvas.DrawArc(31, 31, 30, 135, 270, Color.White));
            stage.Run("DrawArc, a gauge's step", () => canvas.DrawArc(31, 31, 30, 200, 8, Color.White));
            canvas.LineWidth = 1;

            canvas.SetClip(9, 11, 37, 35);
            RunOutlines(stage, ", clipped", Color.White);
            RunFills(stage, ", clipped", Color.White);
            canvas.ResetClip();
            stage.Run("SetClip and ResetClip", () =>
            {
                canvas.SetClip(9, 11, 37, 35);
                canvas.ResetClip();
            });
        }

        private static void RunOutlines(Stage stage, string suffix, Color color)
        {
            Canvas canvas = stage.Canvas;
            stage.Run("DrawRectangle" + suffix, () => canvas.DrawRectangle(3, 13, 57, 41, color));
            stage.Run("DrawRoundedRectangle" + suffix, () => canvas.DrawRoundedRectangle(3, 13, 57, 41, 7, color));
            stage.Run("DrawCircle" + suffix, () => canvas.DrawCircle(31, 33, 21, color));
            stage.Run("DrawEllipse" + suffix, () => canvas.DrawEllipse(31, 33, 28, 17, color));
            int[] graph = { 3, 40, 11, 31, 19, 35, 27, 13, 35, 22, 43, 20, 51, 47, 59, 38 };
            stage.Run("DrawPolyline" + suffix, () => canvas.DrawPolyline(graph, graph.Length / 2, color));
            stage.Run("DrawArc" + suffix, () => canvas.DrawArc(31, 33, 21, 160, 220, color));
            stage.Run("DrawTriangle" + suffix, () => canvas.DrawTriangle(3, 59, 27, 5, 60, 45, color));
        }

        private static void RunFills(Stage stage, string suffix, Color color)
        {
            Canvas canvas = stage.Canvas;
            stage.Run("FillRectangle" + suffix, () => canvas.FillRectangle(3, 13, 57, 41, color));
            stage.Run("FillRoundedRectangle" + suffix, () => canvas.FillRoundedRectangle(3, 13, 57, 41, 7, color));
            stage.Run("FillCircle" + suffix, () => canvas.FillCircle(31, 33, 21, color));
            stage.Run("FillEllipse" + suffix, () => canvas.FillEllipse(31, 33, 28, 17, color));
            int[] star = { 31, 5, 38, 24, 58, 24, 42, 37, 48, 56, 31, 44, 14, 56, 20, 37, 4, 24, 24, 24 };
            stage.Run("FillPolygon" + suffix, () => canvas.FillPolygon(star, star.Length / 2, color));
            stage.Run("FillPie" + suffix, () => canvas.FillPie(31, 33, 21, 20, 110, color));
            stage.Run("FillTriangle" + suffix, () => canvas.FillTriangle(3, 59, 27, 5, 60, 45, color));
        }
    }
}
