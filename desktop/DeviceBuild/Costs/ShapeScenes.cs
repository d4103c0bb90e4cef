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
            stage.Run("DrawTriangle" + suffix, () => canvas.DrawTriangle(3, 59, 27, 5, 60, 45, color));
        }

        private static void RunFills(Stage stage, string suffix, Color color)
        {
            Canvas canvas = stage.Canvas;
            stage.Run("FillRectangle" + suffix, () => canvas.FillRectangle(3, 13, 57, 41, color));
            stage.Run("FillRoundedRectangle" + suffix, () => canvas.FillRoundedRectangle(3, 13, 57, 41, 7, color));
            stage.Run("FillCircle" + suffix, () => canvas.FillCircle(31, 33, 21, color));
            stage.Run("FillEllipse" + suffix, () => canvas.FillEllipse(31, 33, 28, 17, color));
            stage.Run("FillTriangle" + suffix, () => canvas.FillTriangle(3, 59, 27, 5, 60, 45, color));
        }
    }
}
