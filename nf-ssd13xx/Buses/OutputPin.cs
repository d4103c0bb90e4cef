using System.Device.Gpio;

namespace NfSsd13xx
{
    /// <summary>An output that remembers its level and toggles: on nanoCLR a write allocates and a toggle does not.</summary>
    internal sealed class OutputPin
    {
        private const int Unknown = -1;

        private readonly GpioPin _pin;
        private int _level = Unknown;

        public OutputPin(GpioPin pin)
        {
            _pin = pin;
        }

        public int Number => _pin.PinNumber;

        /// <summary>Sets the level: 0 is low, 1 is high.</summary>
        public void Set(int level)
        {
            int old = _level;
            if (old == level)
            {
                return;
            }

            _level = Unknown;
            if (old == Unknown)
            {
                PlatformWrite(level);
            }
            else
            {
                _pin.Toggle();
            }

            _level = level;
        }

        /// <summary>Makes the next <see cref="Set"/> write the level outright.</summary>
        public void Forget() => _level = Unknown;

        private void PlatformWrite(int level) => _pin.Write(level);
    }
}
