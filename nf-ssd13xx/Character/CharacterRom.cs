namespace NfSsd13xx
{
    /// <summary>One of the SSD1311's three built-in character sets.</summary>
    public enum CharacterRom
    {
        /// <summary>Western European and Czech letters, Greek, arrows and bar-graph blocks.</summary>
        A,

        /// <summary>All of ASCII, the Latin-1 letters, and Cyrillic and Central European capitals.</summary>
        B,

        /// <summary>Half-width katakana, Western European letters, Greek capitals and the degree sign.</summary>
        C,
    }
}
