namespace NfSsd13xx.Simulator
{
    // The SSD1311's bytes: arguments, RAM writes and reads. From its datasheet, revision 1.0.
    public sealed partial class SimulatedCharacterPanel
    {
        private const int NoCommand = -1;
        private const int PartId = 0x21;

        /// <summary>The command that waits for its argument. Those of the OLED set take it with D/C low, 71h and 72h with D/C high.</summary>
        private int _awaiting;
        private bool _partIdIsNext;
        private bool _dummyReadDone;

        internal override BusKind UsualBus => BusKind.I2c;

        internal override int ShortestSpiCycle => 1000;

        internal override int LongestSpiCycle => 20000;

        internal override bool HasBus(BusKind kind) => kind == BusKind.I2c || kind == BusKind.CharacterSpi;

        internal override void OnPowerOn()
        {
            Noise.Fill(new[] { _ram.Codes });
            Noise.Fill(new[] { _ram.Patterns });
        }

        internal override void OnCommand(byte value)
        {
            MarkWrite();
            if (_awaiting != NoCommand && _oledSet)
            {
                TakeArgument(value);
                return;
            }

            OnFinish();
            Execute(value);
        }

        internal override void OnData(byte[] buffer, int offset, int count)
        {
            MarkWrite();
            if (_oledSet)
            {
                Violate("Data arrived in the OLED command set (SD=1), which takes its arguments with D/C low.");
                _awaiting = NoCommand;
                return;
            }

            for (int end = offset + count; offset < end; offset++)
            {
                if (_awaiting != NoCommand)
                {
                    TakeArgument(buffer[offset]);
                }
                else if (HasValidAddress())
                {
                    _ram.Selected[_ram.Index] = buffer[offset];
                    _ram.Step(_registers.Direction);
                    if (_registers.ShiftsOnWrite && !_ram.InPatterns)
                    {
                        ShiftDisplay(_registers.Direction);
                    }
                }
            }
        }

        internal override byte OnRead(bool data)
        {
            OnFinish();
            if (_oledSet)
            {
                Violate("The chip was read in the OLED command set (SD=1).");
                return 0;
            }

            if (!data)
            {
                _partIdIsNext = !_partIdIsNext;
                return (byte)((IsBusy ? 0x80 : 0) | (_partIdIsNext ? _ram.Address : PartId));
            }

            CheckNotBusy();
            _partIdIsNext = false;
            if (!HasValidAddress())
            {
                return 0;
            }

            byte value = _ram.Selected[_ram.Index];
            if (!_dummyReadDone)
            {
                // Never the right value, so a missing dummy read cannot pass by luck.
                _dummyReadDone = true;
                return (byte)~value;
            }

            _ram.Step(_registers.Direction);
            return value;
        }

        internal override void OnFinish()
        {
            if (_awaiting != NoCommand)
            {
                Refuse(_awaiting, "is short of its argument with D/C " + (_oledSet ? "low" : "high"));
                _awaiting = NoCommand;
            }
        }

        private void MarkWrite()
        {
            _lastByteAt = Now;
            _partIdIsNext = _dummyReadDone = false;
        }

        private bool HasValidAddress()
        {
            bool valid = _ram.Index != Nowhere;
            if (!valid)
            {
                Violate("The address counter is outside the lines of this mode.");
            }

            return valid;
        }

        private void Refuse(int opcode, string reason) => Violate("Command " + opcode.ToString("X2") + "h " + reason + ".");
    }
}
