#if PEER
using Iot.Device.Ssd13xx;

namespace NfSsd13xx.Samples.Benchmark
{
    /// <summary>Hands out one ready glyph, which is as cheap as a font for the peer can be.</summary>
    internal sealed class PeerFont : IFont
    {
        private readonly byte[] _glyph = Material.Pattern(8);

        public override byte Width => 8;

        public override byte Height => 8;

        public override byte[] this[char character] => _glyph;
    }
}
#endif
