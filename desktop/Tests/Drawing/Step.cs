using System;
using System.Linq;
using CsCheck;

namespace NfSsd13xx.Tests.Drawing;

/// <summary>One random call. Each kind reads the numbers that it needs.</summary>
internal sealed record Step(Step.Call Kind, int[] N, Color Color, Color Background, string Text, int Choice)
{
    private static readonly Gen<int> Number = Gen.Frequency(
        (24, Gen.Int[0, 70]),
        (10, Gen.Int[-20, 140]),
        (8, Gen.Int[-3, 9]),
        (3, Gen.Int[0, 8].Select(pages => pages * 8)),
        (2, OneOf(int.MinValue, int.MinValue + 1, int.MaxValue, int.MaxValue - 1, 65536, -32768, 256)),
        (1, Gen.Int));

    private static readonly Gen<Color> AnyColor = Gen.Frequency(
        (4, OneOf(Color.White, Color.White, Color.Black, Color.Red)),
        (4, Gen.Int[0, 0xFFFFFF].Select(rgb => (Color)rgb)),
        (2, OneOf(Color.Transparent, Color.Invert)));

    private static readonly Gen<string> AnyText = Gen.Frequency(
            (20, Gen.Char['!', '~'].Select(character => character.ToString())),
            (5, Gen.Const(" ")),
            (3, OneOf("\n", "\r\n", "\t", "ä", "æ", "中", "é", "😀")))
        .Array[0, 60].Select(string.Concat);

    public enum Call
    {
        Pixel,
        Line,
        Rectangle,
        RoundedRectangle,
        Circle,
        Ellipse,
        Triangle,
        Arc,
        Polyline,
        Polygon,
        Clear,
        Copy,
        Move,
        Scroll,
        ScrollScreen,
        Dim,
        MonoBitmap,
        ColorBitmap,
        Sprite,
        Text,
        TextBox,
        Label,
        Number,
        Clip,
        Turn,
        Sleep,
        ContinuousScroll,
        Flush,
    }

    public static Gen<Step> Any { get; } =
        Gen.Select(Gen.Enum<Call>(), Number.Array[8], AnyColor, AnyColor, AnyText, Gen.Int[0, 1 << 20].Select(Scramble), (kind, numbers, color, background, text, choice) => new Step(kind, numbers, color, background, text, choice));

    public bool Flag => Choice % 2 == 0;

    public int LineWidth => Pick(4, 1, 1, 1, 1, 1, 1, 1, 2, 2, 3, 3, 4, 5, 8, 21, Kind is Call.Line or Call.Polyline or Call.Triangle ? 300 : int.MaxValue);

    /// <summary>Up to 30 points: the step's own numbers, then more near the screen.</summary>
    public (long X, long Y)[] Points()
    {
        var random = new Random(Choice);
        int spread = Pick(1, 8, 70, 70, 140);
        (long X, long Y)[] points = [.. Enumerable.Range(0, Pick(0, 0, 1, 2, 3, 4, 4, 6, 9, 30)).Select(i => i < 4 && Flag ? (N[2 * i], N[(2 * i) + 1]) : (random.Next(-5, spread), random.Next(-5, spread)))];
        return points.Length > 0 && Pick(2, false, false, true) ? [.. points, points[0]] : points;
    }

    public override string ToString() => $"{Kind}({string.Join(", ", N)}; {(int)Color:X}, {(int)Background:X}; width {LineWidth}; choice {Choice}; \"{Text.Replace("\n", "\\n", StringComparison.Ordinal)}\")\n";

    /// <summary>Picks from a list by a part of the choice that the flag and the other picks do not use.</summary>
    public T Pick<T>(int part, params T[] options) => options[(Choice >> (1 + (5 * part))) % options.Length];

    private static Gen<T> OneOf<T>(params T[] values) => Gen.Int[0, values.Length - 1].Select(index => values[index]);

    private static int Scramble(int seed) => new Random(seed).Next();
}
