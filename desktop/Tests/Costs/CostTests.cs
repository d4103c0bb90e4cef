using System;
using System.Linq;
using NfSsd13xx.Simulator;
using NfSsd13xx.Tests.Chips;

namespace NfSsd13xx.Tests.Costs;

[TestClass]
public class CostTests
{
    private const int Min = int.MinValue;
    private const int Max = int.MaxValue;

    private static readonly MonoBitmap Icon = new(9, 9, [.. Enumerable.Range(1, 18).Select(i => (byte)(i * 37))]);
    private static readonly char[] LongText = [.. Enumerable.Repeat('W', short.MaxValue)];

    [TestMethod]
    [DoNotParallelize]
    [DynamicData(nameof(Bench.ChipsAndBuses), typeof(Bench))]
    public void LongRunAllocatesNothing(string chip, BusKind kind)
    {
        Rig rig = new SimulatedBoard().Start(chip, kind);
        var buffer = new OffscreenBuffer(20, 10);
        var offscreen = new Canvas(buffer);
        var console = new TextConsole(rig.Display, Font.Large, 0, 0, 60, 60);
        Knob[] knobs = [.. Knob.Of(rig.Display)];
        void Round(int i)
        {
            rig.Display.Rotation = (Rotation)(i % 4 * 90);
            Draw(rig.Canvas, i);
            Draw(offscreen, i);
            rig.Canvas.DrawBitmap(i, 3, buffer.Bitmap);
            console.WriteNumber(-i, 2, 9);
            console.WriteLine("°C");
            foreach (Knob knob in knobs)
            {
                knob.Turn(knob.Highest);
            }

            Marquee.TryStart(rig.Display, true);
            rig.Display.TrySetLock(true);
            rig.Display.Restart();
            rig.Display.TrySetLock(false);
        }

        // The first rounds load the fonts and compile the code.
        Array.ForEach([0, 1, 2, 3], Round);
        long before = GC.GetAllocatedBytesForCurrentThread();
        for (int i = 0; i < 20; i++)
        {
            Round(i);
        }

        Assert.AreEqual(0, GC.GetAllocatedBytesForCurrentThread() - before);
        rig.HasNoViolation();
    }

    /// <summary>No shape needs more than a few runs a row, nor more bytes than the screen has twice over. The timeout catches a loop that sends nothing.</summary>
    [TestMethod]
    [Timeout(120_000, CooperativeCancellation = false)]
    [DynamicData(nameof(Bench.Chips), typeof(Bench))]
    public void ExtremeShapesCostNoMoreThanThePanel(string chip)
    {
        var rig = new Rig(chip);
        Canvas canvas = rig.Canvas;
        Action<int, int>[] shapes =
        [
            (a, b) => canvas.DrawLine(a, b, ~a, ~b, Color.White),
            (a, b) => canvas.DrawRectangle(a, a, b, b, Color.White),
            (a, b) => canvas.FillRoundedRectangle(a, a, b, b, b, Color.White),
            (a, b) => canvas.DrawRoundedRectangle(a, 9, b, Max, Max, Color.White),
            (a, b) => canvas.DrawCircle(a, 9, b, Color.White),
            (a, b) => canvas.FillEllipse(a, 9, b, Max, Color.White),
            (a, b) => canvas.DrawEllipse(9, a, 20, b, Color.White),
            (a, b) => canvas.FillTriangle(a, b, b, ~a, Max, 40, Color.White),
            (a, b) => canvas.DrawBitmap(a, b, Icon, a, b, Max, Max, Color.White, Color.Black),
            (a, b) => canvas.DrawText(a, 0, LongText, 0, b == Max ? LongText.Length : 1, Color.White, Color.Black),
            (a, b) => canvas.DrawTextBox(a, a, b, b, LongText, 0, 2000, Color.White, Color.Black),
            (a, b) => canvas.Scroll(0, 0, Max, Max, canvas.CanCopy ? a : 0, b),
        ];
        int[] numbers = [Min, Min + 50, -1_000_000_000, 0, Max];
        foreach ((int shape, int a, int b) in from shape in Enumerable.Range(0, shapes.Length) from a in numbers from b in numbers select (shape, a, b))
        {
            rig.Bus.ResetCounts();
            shapes[shape](a, b);
            canvas.Flush();
            Assert.IsLessThanOrEqualTo(16 * (canvas.Width + canvas.Height), rig.Bus.Transfers, $"shape {shape} with {a} and {b}");
            Assert.IsLessThanOrEqualTo(4 * canvas.Width * canvas.Height, rig.Bus.Bytes, $"shape {shape} with {a} and {b}");
        }

        rig.HasNoViolation();
    }

    [TestMethod]
    public void Ssd1306FlushesFourCharactersIn48BytesOfI2c()
    {
        var board = new SimulatedBoard();
        Rig rig = board.Start("ssd1306", BusKind.I2c);
        rig.Canvas.Font = TinyFonts.Boxes();
        board.ResetCounts();
        rig.Canvas.DrawText(40, 24, "1234", Color.White, Color.Black);
        rig.Shows(39, 31, ".#########");

        // Each transfer starts with the address.
        Assert.IsLessThanOrEqualTo(48, board.WireBytes + board.Transfers);
        board.ResetCounts();
        rig.Canvas.Flush();
        Assert.AreEqual(0, board.Transfers);
    }

    [TestMethod]
    [DataRow(BusKind.Spi, ColorDepth.Rgb565)]
    [DataRow(BusKind.Spi, ColorDepth.Rgb666)]
    [DataRow(BusKind.ThreeWireSpi, ColorDepth.Rgb565)]
    [DataRow(BusKind.ThreeWireSpi, ColorDepth.Rgb666)]
    public void Ssd1351FillsARolledScreenIn24RealTransfers(BusKind kind, ColorDepth depth)
    {
        var board = new SimulatedBoard();
        SimulatedPanel glass = SimulatedPanel.Create("ssd1351");
        var rig = new Rig(glass, board.Connect(glass, kind), new DisplayOptions { ColorDepth = depth });
        new TextConsole(rig.Display).Write(new string('x', 400));
        board.ResetCounts();
        rig.Canvas.Clear(Color.Red);
        Assert.IsLessThanOrEqualTo(24, board.Transfers);
        Assert.IsFalse(glass.Picture().AsSpan().ContainsAnyExcept(0xFF0000));
    }

    private static void Draw(Canvas canvas, int i)
    {
        canvas.Clear(Color.Navy);
        canvas.SetClip(1, 1, 60, 60);
        canvas.DrawPixel(i, i, Color.Red);
        canvas.DrawTriangle(-i, 3, 40, i, 9, 70, Color.Lime);
        canvas.FillTriangle(i, 3, 20, i, 9, 17, Color.Lime);
        canvas.DrawRectangle(i, 2, 30, 20, Color.White);
        canvas.FillRoundedRectangle(2, i, 30, 20, 5, Color.Gray);
        canvas.DrawCircle(20, 20, i, Color.Cyan);
        canvas.FillEllipse(20, 20, i, 5, Color.Orange);
        canvas.DrawBitmap(i, 5, Icon, Color.White);
        canvas.ResetClip();
        canvas.TextScale = 1 + (i % 3);
        canvas.DrawText(canvas.MeasureText("ä"), i, "ä\U0001F600", Color.White, (Color)(i * 999));
        canvas.DrawTextBox(0, 0, 40, canvas.MeasureTextHeight("a bc", 40), "a bc", Color.Yellow);
        canvas.DrawNumber(0, 30, i * -617, Color.White, Color.Black, 1, 7);
        if (canvas.CanCopy)
        {
            canvas.Move(0, 0, 15, 9, i, 3);
            canvas.Scroll(0, 0, 30, 30, 2, -3);
            canvas.Dim(2, 2, 8, 8);
        }

        canvas.Flush();
    }
}
