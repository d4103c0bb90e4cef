using System.Linq;

namespace NfSsd13xx.Tests.Text;

/// <summary>How many glyphs must be painted anew as one picture follows another. The cache has room for ten.</summary>
[TestClass]
public class GlyphCacheTests
{
    private const int GlyphBytes = 96;

    private readonly GlyphCache _cache = new(10 * GlyphBytes);
    private readonly Mask _mask = new(1) { Source = Font.Small._strip };

    [TestMethod]
    public void ASmallPictureSettlesAfterOneThatFilledTheCache()
    {
        Painted(("abcdefghijkl", Color.White));
        Assert.AreEqual("3 3 0", Thrice(("123", Color.White)));
    }

    [TestMethod]
    public void AStyleThatIsNoLongerUsedGivesUpItsRoom()
    {
        Thrice(("abcdef", Color.Red), ("a", Color.White));
        Assert.AreEqual("4 5 0", Thrice(("abcdeabcdabcd", Color.White)));
    }

    /// <summary>The glyphs that find no room come late, and in more than one line.</summary>
    [TestMethod]
    public void APictureThatIsALittleTooLargeKeepsWhatFits()
    {
        (string, Color)[] lines = [("abcd", Color.Red), ("abcdefg", Color.White), ("gabc", Color.White), ("a", Color.Lime)];
        Thrice(lines);
        Assert.AreEqual("3 3 3", Thrice(lines));
    }

    [TestMethod]
    public void APictureThatCannotFitDoesNotStartAfreshEachTime() => Assert.AreEqual("26 16 16", Thrice(("abcdefghijklmnopqrstuvwxyz", Color.White)));

    private string Thrice(params (string, Color)[] lines) => string.Join(' ', Enumerable.Range(0, 3).Select(_ => Painted(lines)));

    private int Painted(params (string, Color)[] lines)
    {
        int painted = 0;
        _mask.StartsPicture = true;
        foreach ((string text, Color color) in lines)
        {
            (_mask.Count, _mask.Foreground) = (text.Length, (int)color);
            _cache.Select(_mask);
            foreach (int key in text.Select(character => _cache.StyleKey + character).Where(key => _cache.Find(key) == GlyphCache.Missing))
            {
                _cache.Add(key, GlyphBytes);
                painted++;
            }
        }

        return painted;
    }
}
