using System;
using System.Device.Gpio;

namespace NfSsd13xx
{
    /// <summary>
    /// What the built-in buses share: the reset and supply pins, and ownership. A bus closes the pins that it opened,
    /// disposes its device unless told not to, and never disposes a caller's <see cref="GpioController"/>.
    /// </summary>
    public abstract class HardwareBus : DisplayBus
    {
        private const int MostPins = 5;

        private readonly OutputPin[] _pins = new OutputPin[MostPins];
        private readonly IDisposable _ownedDevice;
        private readonly OutputPin _reset;
        private readonly OutputPin _logicSupply;
        private readonly OutputPin _panelSupply;
#if !NANOFRAMEWORK_1_0
        // nanoFramework's controllers share one pin list, so disposing ours there would close everybody's pins.
        private readonly bool _ownsController;
#endif
        private GpioController _controller;
        private int _pinCount;
        private bool _disposed;

        private protected HardwareBus(BusKind kind, IDisposable device, bool shouldDispose, GpioController controller, int resetPin, int logicSupplyPin, int panelSupplyPin)
            : base(kind)
        {
            if (device == null)
            {
                throw Error.Null(nameof(device));
            }

            _ownedDevice = shouldDispose ? device : null;
            _controller = controller;
#if !NANOFRAMEWORK_1_0
            _ownsController = controller == null;
#endif
            _panelSupply = OpenPin(panelSupplyPin, 0);
            _logicSupply = OpenPin(logicSupplyPin, 0);
            _reset = OpenPin(resetPin, 1);
        }

        /// <inheritdoc/>
        public override bool SetLine(ControlLine line, bool high)
        {
            if (_disposed)
            {
                throw Error.Disposed(this);
            }

            OutputPin pin = line == ControlLine.Reset ? _reset : line == ControlLine.LogicSupply ? _logicSupply : _panelSupply;
            pin?.Set(high ? 1 : 0);
            return pin != null;
        }

        /// <summary>Opens an output at the given level; -1 gives null. On failure the whole bus is released.</summary>
        private protected OutputPin OpenPin(int number, int level)
        {
            if (number == -1)
            {
                return null;
            }

            try
            {
                _controller ??= new GpioController();

                // A shared pin would change level behind the back of the bus that remembers it.
                if (number < 0 || _controller.IsPinOpen(number))
                {
                    throw Error.Invalid("Pin " + number + " is invalid or already in use.");
                }

                var pin = new OutputPin(_controller.OpenPin(number, PinMode.Output));
                _pins[_pinCount++] = pin;
                pin.Set(level);
                return pin;
            }
            catch
            {
                Dispose();
                throw;
            }
        }

        /// <summary>Throws unless the bus is open and the range lies within the buffer.</summary>
        private protected void Check(byte[] buffer, int offset, int count)
        {
            if (_disposed)
            {
                throw Error.Disposed(this);
            }

            if (buffer == null || (offset | count) < 0 || count > buffer.Length - offset)
            {
                Error.CheckSlice(buffer, offset, count);
            }
        }

        /// <summary>Stops trusting the remembered level of every pin.</summary>
        private protected void ForgetLevels()
        {
            for (int i = 0; i < _pinCount; i++)
            {
                _pins[i].Forget();
            }
        }

        /// <inheritdoc/>
        protected override void Dispose(bool disposing)
        {
            if (_disposed)
            {
                return;
            }

            _disposed = true;
            while (_pinCount > 0)
            {
                _controller.ClosePin(_pins[--_pinCount].Number);
            }

#if !NANOFRAMEWORK_1_0
            if (_ownsController)
            {
                _controller?.Dispose();
            }
#endif
            _ownedDevice?.Dispose();
            base.Dispose(disposing);
        }
    }
}
