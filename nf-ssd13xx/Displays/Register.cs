namespace NfSsd13xx
{
    /// <summary>
    /// Names the rows of a chip's start-up table. A row is: register, limit, length, then that many bytes of command.
    /// The display keeps the table current, so sending it again restores every setting. Unless a note here says otherwise,
    /// the limit is the mask of the bits that hold the value.
    /// </summary>
    internal static class Register
    {
        /// <summary>How far a row's limit and length lie before its command.</summary>
        public const int LimitBack = 2;
        public const int LengthBack = 1;
        public const int HeaderLength = 3;

        /// <summary>A command that no method changes.</summary>
        public const byte Fixed = 0;
        public const byte Nop = 1;
        public const byte StopScroll = 2;
        public const byte Remap = 3;
        public const byte ScanDirection = 4;
        public const byte ComPins = 5;
        public const byte StartLine = 6;
        public const byte Offset = 7;
        public const byte Multiplex = 8;

        /// <summary>The limit is the opcode for the normal mode.</summary>
        public const byte Mode = 9;

        /// <summary>The monochrome chips' "entire display on", which is apart from their mode.</summary>
        public const byte AllOn = 10;
        public const byte Contrast = 11;
        public const byte MasterCurrent = 12;

        /// <summary>The limit is the highest divider setting.</summary>
        public const byte Clock = 13;

        /// <summary>The limit is the argument with both phases at their shortest.</summary>
        public const byte Phases = 14;
        public const byte PrechargeLevel = 15;
        public const byte SecondPrecharge = 16;
        public const byte DeselectLevel = 17;

        /// <summary>The limit is the bit that switches the chip's own converter on.</summary>
        public const byte Supply = 18;

        /// <summary>The logic regulator, which needs a moment after this command.</summary>
        public const byte Regulator = 19;
        public const byte Gpio = 20;
        public const byte DrawMode = 21;

        /// <summary>A chip numbers the registers that only it has from here.</summary>
        public const byte Own = 32;
    }
}
