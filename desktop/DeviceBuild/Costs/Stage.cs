using System;
using NfSsd13xx.Samples.Benchmark;

namespace NfSsd13xx.Costs
{
    /// <summary>Where the scenes of single calls draw: 64x64, which every surface has either way up. Each includes its flush.</summary>
    internal sealed class Stage
    {
        private readonly MonoBitmap _picture = new(64, 64, Material.Pattern(64 * 8));
        private readonly RunScene _run;

        public Stage(Canvas canvas, RunScene run)
        {
            Canvas = canvas;
            _run = run;
        }

        public Canvas Canvas { get; }

        public void Run(string name, Action draw) => _run(name, Flushed(draw));

        /// <summary>For a call whose cost can depend on what is beneath it.</summary>
        public void RunOverPicture(string name, Action draw) => _run(name, Flushed(draw), Flushed(() => Canvas.DrawBitmap(0, 0, _picture, Color.Orange, Color.Navy)));

        private Action Flushed(Action draw)
        {
            Canvas canvas = Canvas;
            return () =>
            {
                draw();
                canvas.Flush();
            };
        }
    }
}
