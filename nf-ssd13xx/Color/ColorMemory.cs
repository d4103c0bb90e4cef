namespace NfSsd13xx
{
    /// <summary>A colour chip's RAM, of which the driver has no copy: all that is known is whether the picture is lost, and its backdrop.</summary>
    internal sealed class ColorMemory : ChipMemory
    {
        /// <summary>Null behind a frame buffer, which knows every pixel.</summary>
        public readonly Backdrop Backdrop;

        private readonly Chip _chip;
        private readonly PixelSender _sender;

        /// <summary>Null on a chip that does not draw.</summary>
        private readonly DrawingEngine _engine;
        private bool _isLost;

        public ColorMemory(Chip chip, PixelSender sender, DrawingEngine engine, Backdrop backdrop)
        {
            Backdrop = backdrop;
            _chip = chip;
            _sender = sender;
            _engine = engine;
        }

        public override bool IsLost => _isLost || _chip.Wire.HasFailed;

        public override void StoreRemap() => _sender.StoreRemap();

        public override void Rewrite(bool wipe)
        {
            PanelGeometry geometry = _chip.Geometry;
            NoteLoss();
            _sender.Window.Forget();
            if (wipe)
            {
                if (_engine == null || !_engine.TryFill(0, 0, geometry.RamColumns, geometry.RamRows, 0))
                {
                    _sender.Fill(0, 0, geometry.RamColumns, geometry.RamRows, 0);
                }

                Backdrop?.Note(0, 0, geometry.Width, geometry.Height, 0);
            }
        }

        public override void Forget()
        {
            Backdrop?.Forget();
            _sender.Window.Forget();
            _engine?.Forget();
        }

        public override void NoteCommand() => Backdrop?.EndDots();

        public override void NoteLoss()
        {
            _isLost = true;
            Backdrop?.Forget();
        }

        public override void NoteDrawn() => _isLost = false;
    }
}
