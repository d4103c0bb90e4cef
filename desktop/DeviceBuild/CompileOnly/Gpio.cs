namespace System.Device.Gpio
{
    public enum PinMode
    {
        Input,
        InputPullDown,
        InputPullUp,
        Output,
    }

    public readonly struct PinValue
    {
        public static extern PinValue High { get; }

        public static extern PinValue Low { get; }

        public static extern implicit operator PinValue(int value);

        public static extern implicit operator PinValue(bool value);
    }

    public sealed class GpioPin
    {
        internal extern GpioPin();

        public extern int PinNumber { get; }

        public extern void SetPinMode(PinMode value);

        public extern void Write(PinValue value);

        public extern void Toggle();
    }

    public sealed class GpioController : IDisposable
    {
        public extern int PinCount { get; }

        public extern GpioPin OpenPin(int pinNumber, PinMode mode);

        public extern bool IsPinOpen(int pinNumber);

        public extern void ClosePin(int pinNumber);

        public extern void Dispose();
    }
}
