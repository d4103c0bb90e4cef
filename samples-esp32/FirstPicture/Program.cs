using System.Threading;

namespace NfSsd13xx.Samples.FirstPicture
{
    /// <summary>
    /// A first picture on any graphic chip: a greeting, then the shapes and text scenes in turn.
    /// Board/Wiring.cs gives the wiring, and Board/Module.cs the chip.
    /// </summary>
    public static class Program
    {
        private const int PauseMilliseconds = 4000;

        public static void Main()
        {
            using Display display = Module.Open();
            var canvas = new Canvas(display);

            canvas.DrawRoundedRectangle(0, 0, canvas.Width, canvas.Height, 4, Color.Cyan);
            canvas.DrawText(5, 4, "Hello!", Color.White);
            canvas.Flush();

            while (true)
            {
                Thread.Sleep(PauseMilliseconds);
                ShapesScene.Draw(new Canvas(display));
                Thread.Sleep(PauseMilliseconds);
                TextScene.Draw(new Canvas(display));
            }
        }
    }
}
