using System;
using System.Collections.Generic;
using System.Linq;
using NfSsd13xx.Simulator;

namespace NfSsd13xx.Tests.Text;

/// <summary>After every transfer of an opaque text call, each pixel shows either what it showed before or what it will show in the end.</summary>
[TestClass]
public class FlickerTests
{
    public static IEnumerable<(string, int)> Setups =>
        from panel in "ssd1331-96x64 ssd1338-96x96 ssd1351-96x96".Split(' ') from scale in Enumerable.Range(1, 6) select (panel, scale);

    [TestMethod]
    [DynamicData(nameof(Setups))]
    public void OpaqueTextChangesEachPixelOnce(string panel, int scale)
    {
        SimulatedPanel glass = SimulatedPanel.Create(panel);
        var bus = new WatchedBus(new SimulatedBus(glass));
        var rig = new Rig(glass, bus);
        Canvas canvas = rig.Canvas;
        canvas.TextScale = scale;
        int[] Look() => [.. Enumerable.Range(0, 64 * 40).Select(i => glass.GetPixel(i % 64, i / 64))];
        Action<int>[] calls =
        [
            value => canvas.DrawText(1, 2, $"{value}", Color.White, Color.Navy),
            value => canvas.DrawNumber(1, 2, value, Color.Black, Color.White, width: 3),
            value => canvas.DrawTextBox(1, 2, 60, 36, $"{value} {value}", Color.White, Color.Black),
            value => canvas.DrawLabel(1, 2, 60, 36, $"{value}", Color.White, Color.Black),
        ];
        foreach (Rotation rotation in new[] { Rotation.None, Rotation.Clockwise180 })
        {
            canvas.TextRotation = rotation;
            foreach (var (call, value) in calls[(rotation == Rotation.None ? 0 : 2)..].SelectMany(call => new[] { (call, 21), (call, 21), (call, 8) }))
            {
                List<int[]> seen = [Look()];
                bus.Transferred = () => seen.Add(Look());
                call(value);
                bus.Transferred = null;
                Assert.IsGreaterThan(1, seen.Count);
                int[] last = Look();
                Assert.IsTrue(seen.All(picture => Enumerable.Range(0, last.Length).All(i => picture[i] == seen[0][i] || picture[i] == last[i])), $"{value} flickers");
            }
        }

        rig.HasNoViolation();
    }
}
