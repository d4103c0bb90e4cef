namespace NfSsd13xx
{
    /// <summary>How a display starts. These hold before the panel first lights.</summary>
    public sealed class DisplayOptions
    {
        /// <summary>The first <see cref="Display.Rotation"/>.</summary>
        public Rotation Rotation { get; set; }

        /// <summary>The first <see cref="Display.Inverted"/>.</summary>
        public bool Inverted { get; set; }

        /// <summary>The first <see cref="Display.Contrast"/>, or -1 for the panel's own.</summary>
        public int Contrast { get; set; } = -1;

        /// <summary>The colour depth, which cannot change later. Monochrome and grey chips ignore it.</summary>
        public ColorDepth ColorDepth { get; set; } = ColorDepth.Rgb565;
    }
}
