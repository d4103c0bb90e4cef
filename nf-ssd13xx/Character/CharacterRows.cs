using System;

namespace NfSsd13xx
{
    /// <summary>A choice among a character display's rows of text.</summary>
    [Flags]
    public enum CharacterRows
    {
        /// <summary>No row.</summary>
        None = 0,

        /// <summary>Row 0, the top one.</summary>
        First = 1,

        /// <summary>Row 1.</summary>
        Second = 2,

        /// <summary>Row 2.</summary>
        Third = 4,

        /// <summary>Row 3.</summary>
        Fourth = 8,

        /// <summary>Every row that the panel has.</summary>
        All = 15,
    }
}
