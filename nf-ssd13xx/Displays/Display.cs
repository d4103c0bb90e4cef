using System;

namespace NfSsd13xx
{
    /// <summary>
    /// A graphic panel and its controller. Constructing one starts it, cleared and lit; draw on it with a <see cref="Canvas"/>.
    /// It owns its bus, and belongs to one thread at a time.
    /// </summary>
    public abstract partial class Display : Surface, IDisposable
    {
        // Bits of _state. While none is set, a call can go straight to the bus.
        private protected const int Stale = 1;
        private protected const int RamUnknown = 2;
        private protected const int Scrolling = 4;
        private protected const int CommandsLocked = 8;
        private protected const int Disposed = 16;

        // A restart broke off at its pins, so the chip may be unpowered or held in reset.
        private const int Restarting = 32;

        private protected const byte DisplayOff = 0xAE;
        private protected const byte DisplayOn = 0xAF;

        private const int LogicOnMicroseconds = 20000;
        private const int ResetMicroseconds = 2000;
        private const int SlowStartMicroseconds = 300000;
        private const int PanelOnMicroseconds = 25000;
        private const int PanelOffMicroseconds = 400000;

        private protected readonly DisplayBus _bus;
        private protected readonly ChipTraits _traits;
        private protected int _state;

        /// <summary>The command that lights the panel, which the SSD1331's dim mode replaces.</summary>
        private protected byte _onCommand = DisplayOn;

        private readonly Delay _delay;
        private bool _asleep;

        private protected Display(DisplayBus bus, Panel panel, DisplayOptions options, byte[] table, int ramWidth, int ramHeight, int gammaEntries, ChipTraits traits)
        {
            _bus = bus ?? throw Error.Null(nameof(bus));
            _table = table;
            _ramWidth = ramWidth;
            _ramHeight = ramHeight;
            _traits = traits;
            _panelWidth = panel.Width;
            _panelHeight = panel.Height;
            _wiring = panel.Wiring;
            _firstSegment = panel.ColumnOffset;
            _firstCommon = panel.RowOffset;
            try
            {
                options ??= new DisplayOptions();
                CheckBus();
                CheckPanel();
                ApplyDriveLevels(panel.DriveLevels);
                StoreSupply((_wiring & PanelWiring.ExternalSupply) == 0);
                Store(Register.Multiplex, ((_wiring & PanelWiring.ScansAllRows) != 0 ? ramHeight : _panelHeight) - 1);
                _nop = (traits & ChipTraits.TrailingNop) != 0 ? new[] { table[Find(Register.Nop)] } : null;
                _gamma = gammaEntries == 0 ? null : new byte[1 + gammaEntries];
                Prepare(options);
                CheckRotation(options.Rotation);
                Orient(options.Rotation, false);
                StoreMode(DisplayMode.Normal, options.Inverted);
                if (options.Contrast != -1)
                {
                    CheckContrast(options.Contrast);
                    StoreContrast(options.Contrast);
                }

                _delay = bus.Delay;
                Restart();
                NeedsRedraw = false;
            }
            catch
            {
                // Starting may have switched a supply on.
                Dispose();
                throw;
            }
        }

        /// <summary>
        /// True when a colour panel, of which the driver keeps no copy, has lost its picture: after a failed transfer, a
        /// <see cref="Restart"/>, a turn or a continuous scroll. Clearing or covering the whole screen resets it,
        /// and so does <see cref="TextConsole.Redraw"/> of a console that fills it.
        /// It is always false on monochrome and grey panels.
        /// </summary>
        public bool NeedsRedraw { get; internal set; }

        /// <summary>Whether <see cref="Sleep"/> has put the panel out.</summary>
        public bool IsAsleep => _asleep;

        /// <summary>Puts the panel out. The picture is kept, and drawing still works.</summary>
        public void Sleep()
        {
            Ready();
            _asleep = true;
            Command(DisplayOff);
        }

        /// <summary>Lights the panel again.</summary>
        public void Wake()
        {
            Ready();
            _asleep = false;
            Command(_onCommand);
        }

        /// <summary>
        /// Brings the panel back after any fault: resets the chip and restores every setting, and the picture where the driver holds one
        /// (see <see cref="NeedsRedraw"/>). A continuous scroll ends. If it throws, the next call that sends takes it up again.
        /// </summary>
        public void Restart()
        {
            ThrowIfDisposed();
            NoteFailure();
            _state |= RamUnknown | Restarting;
            _bus.SetLine(ControlLine.LogicSupply, true);
            _delay.Wait(LogicOnMicroseconds);
            bool wasReset = _bus.SetLine(ControlLine.Reset, false);
            _delay.Wait(ResetMicroseconds);
            _bus.SetLine(ControlLine.Reset, true);
            _delay.Wait((_traits & ChipTraits.SlowStart) != 0 ? SlowStartMicroseconds : ResetMicroseconds);
            _state &= ~Restarting;
            Reload(!wasReset);
            if ((_state & CommandsLocked) != 0)
            {
                SendLock(true);
            }
        }

        /// <summary>Puts the panel out, switches its supplies off and disposes the bus. It ignores a bus that has failed, and a second call.</summary>
        public void Dispose()
        {
            GC.SuppressFinalize(this);
            if ((_state & Disposed) != 0)
            {
                return;
            }

            try
            {
                if (_delay != null)
                {
                    ShutDown();
                }
            }
            catch
            {
                // An error here would hide the one that made the caller give up.
            }

            _state = Disposed;
            _generation++;
            _bus.Dispose();
        }

        internal override void ThrowIfDisposed()
        {
            if ((_state & Disposed) != 0)
            {
                throw Error.Disposed(this);
            }
        }

        /// <summary>Checks what only a subclass can, and makes its buffers. It runs before the subclass's constructor.</summary>
        private protected abstract void Prepare(DisplayOptions options);

        /// <summary>Deals with RAM that a scroll has shifted or, if wipe is set, that may hold anything.</summary>
        private protected abstract void Rewrite(bool wipe);

        /// <summary>Drops whatever is remembered about the chip outside the table.</summary>
        private protected virtual void Forget()
        {
        }

        /// <summary>Starts every call that sends: refuses it if it cannot be sent, and mends the chip after a failure.</summary>
        private protected void Ready()
        {
            ThrowIfDisposed();
            if ((_state & CommandsLocked) != 0)
            {
                throw new InvalidOperationException("The display is locked.");
            }

            if ((_state & Restarting) != 0)
            {
                Restart();
            }
            else if ((_state & Stale) != 0)
            {
                Reload(true);
            }
        }

        /// <summary>Sends the whole table with the panel out, mends the picture if need be, and lights the panel.</summary>
        private protected void Reload(bool resynchronize)
        {
            _state |= Stale;
            if (resynchronize)
            {
                Resynchronize();
            }

            SendTable();
            if ((_state & (RamUnknown | Scrolling)) != 0)
            {
                Rewrite((_state & RamUnknown) != 0);
            }

            if (_bus.SetLine(ControlLine.PanelSupply, true))
            {
                _delay.Wait(PanelOnMicroseconds);
            }

            Command(_asleep ? DisplayOff : _onCommand);
            _state &= CommandsLocked;
        }

        private void CheckBus()
        {
            if (((int)_traits & 7 & (1 << (int)_bus.Kind)) == 0)
            {
                throw Error.Invalid(GetType().Name + " does not have this kind of bus.");
            }

            if ((_traits & ChipTraits.TrailingNop) != 0 && !_bus.CanHoldChipSelect)
            {
                throw Error.Invalid("This chip needs the bus to drive chip select: give it as chipSelectPin.");
            }
        }

        private void ShutDown()
        {
            try
            {
                if ((_state & (Stale | CommandsLocked)) != 0)
                {
                    Resynchronize();

                    // The table starts by unlocking a chip that has a lock.
                    SendRow(Register.HeaderLength);
                }

                Command(DisplayOff);
            }
            finally
            {
                if (_bus.SetLine(ControlLine.PanelSupply, false))
                {
                    _delay.Wait(PanelOffMicroseconds);
                }

                _bus.SetLine(ControlLine.LogicSupply, false);
            }
        }
    }
}
