namespace NfSsd13xx.Simulator
{
    /// <summary>The mode from E0h to EEh: reads leave the pointer where it is, and the end puts it back where it began.</summary>
    internal sealed class ReadModifyWrite
    {
        public const string NotBegun = "ends a read-modify-write that E0h did not start";

        private readonly RamPointer _pointer;
        private int _column;
        private int _row;

        public ReadModifyWrite(RamPointer pointer)
        {
            _pointer = pointer;
        }

        public bool IsActive { get; private set; }

        public void Reset() => IsActive = false;

        public void Begin()
        {
            IsActive = true;
            _column = _pointer.Column;
            _row = _pointer.Row;
        }

        /// <summary>Restores the address that writes advance, and tells whether the mode had begun.</summary>
        public bool End()
        {
            if (!IsActive)
            {
                return false;
            }

            IsActive = false;
            if (_pointer.Downwards)
            {
                _pointer.Row = _row;
            }
            else
            {
                _pointer.Column = _column;
            }

            return true;
        }
    }
}
