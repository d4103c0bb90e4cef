using System;
using System.Collections.Generic;
using System.Linq;

namespace NfSsd13xx.Tests.Drawing;

/// <summary>The picture that a canvas should make, worked out pixel by pixel with no short cuts.</summary>
internal sealed class ReferencePicture(int width, int height, Palette palette)
{
    private int[,] _pixels = new int[width, height];

    public int Width => width;

    public int Height => height;

    public Func<int, int, bool> Clip { get; set; } = (_, _) => true;

    public int this[int x, int y]
    {
        get => _pixels[x, y];
        set => _pixels[x, y] = value;
    }

    public void Paint(Func<int, int, bool> shape, Color color) => Paint((x, y) => shape(x, y) ? color : Color.Transparent);

    public void Paint(Func<int, int, Color> colorAt) => Change((x, y) => colorAt(x, y) switch
    {
        Color.Transparent => _pixels[x, y],
        Color.Invert => _pixels[x, y] ^ 0xFFFFFF,
        var color => palette.Show((int)color),
    });

    public void Copy(Func<int, int, bool> source, long dx, long dy, bool invert) =>
        Change((x, y) => Holds(source, x - dx, y - dy) ? _pixels[x - dx, y - dy] ^ (invert ? 0xFFFFFF : 0) : _pixels[x, y]);

    public void Move(Func<int, int, bool> source, long dx, long dy, Color background)
    {
        Copy(source, dx, dy, false);
        Paint((x, y) => source(x, y) && !Holds(source, x - dx, y - dy), background);
    }

    public void Within(Func<int, int, bool> area, Action draw)
    {
        Func<int, int, bool> clip = Clip;
        Clip = (x, y) => clip(x, y) && area(x, y);
        draw();
        Clip = clip;
    }

    public void Dim(Func<int, int, bool> area) => Change((x, y) => area(x, y) ? palette.Dim(x, y, _pixels[x, y]) : _pixels[x, y]);

    private bool Holds(Func<int, int, bool> area, long x, long y) => x >= 0 && x < width && y >= 0 && y < height && area((int)x, (int)y);

    private void Change(Func<int, int, int> valueAt)
    {
        int[,] changed = new int[width, height];
        for (int x = 0; x < width; x++)
        {
            for (int y = 0; y < height; y++)
            {
                changed[x, y] = Clip(x, y) ? valueAt(x, y) : _pixels[x, y];
            }
        }

        _pixels = changed;
    }
}
