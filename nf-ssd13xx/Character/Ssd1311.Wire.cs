using System;
using static NfSsd13xx.CharacterRegister;

namespace NfSsd13xx
{
    // Keeps the chip in step with the driver's copy of its settings and RAM. A call notes its change in that copy, then
    // runs Begin and End. Only this file switches the RE, IS and SD bits that choose the command set.
    public sealed partial class Ssd1311
    {
        private const int ClearCommand = 0x01;
        private const int DisplayOffCommand = 0x08;
        private const int LeaveOledSet = 0x78;
        private const int EnterOledSet = 0x79;

        // In the copy of the RAM, custom characters start at 0 and text here. Unused addresses separate them,
        // and the rows, so no run of changes crosses from one to the next.
        private const int TextStart = 0x80;
        private const int RamSize = 2 * TextStart;
        private const int Unknown = -1;

        private readonly byte[] _registers = new byte[RegisterCount];
        private readonly byte[] _wanted = new byte[RamSize];
        private readonly byte[] _sent = new byte[RamSize];

        // Commands gather here to make one transfer. The most is four rows, shifted each its own way.
        private readonly byte[] _queue = new byte[96];
        private int _length;

        // The addresses that may have changed, and the chip's address counter.
        private int _first;
        private int _end;
        private int _address;

        // False from the start of a call until its last transfer has succeeded.
        private bool _inStep;
        private bool _afterRaw;
        private bool _controlDue;

        private static void Blank(byte[] ram)
        {
            ram[TextStart] = (byte)' ';
            Bytes.Repeat(ram, TextStart, 1, TextStart);
        }

        private void Store(int address, int value)
        {
            if (_wanted[address] != value)
            {
                _wanted[address] = (byte)value;
                _first = address < _first ? address : _first;
                _end = address < _end ? _end : address + 1;
            }
        }

        /// <summary>Returns true if the caller must now send its change; false if the chip was out of step and is getting everything.</summary>
        private bool Begin()
        {
            if (_disposed)
            {
                throw Error.Disposed(this);
            }

            bool wasInStep = _inStep;
            Escape();
            if (!wasInStep)
            {
                // This relies on no state of the chip. The display stays dark until End has sent the text.
                Add(DisplayOffCommand);
                AddRegister(Regulator);
                Settle();
                for (int register = RomChoice; register > Control; register -= register >= ContrastLevel ? 2 : 1)
                {
                    AddRegister(register);
                }

                AddRegister(EntryMode);
                for (_end = 0; _end < _panel._custom * 8; _end++)
                {
                    _sent[_end] = (byte)~_wanted[_end];
                }

                _first = 0;
                _end = RamSize;
                Realign(true);
                Relight();
            }

            return wasInStep;
        }

        /// <summary>Sends the gathered commands and the changed cells, and puts a visible cursor in its place.</summary>
        private void End()
        {
            byte[] wanted = _wanted;
            byte[] sent = _sent;
            int control = _registers[Control];
            int cursor = control & (UnderlineCursor | BlinkingCursor);
            for (int next = _first; next < _end; next++)
            {
                int start = next;
                while (wanted[next] != sent[next])
                {
                    next++;
                }

                if (next > start)
                {
                    // The datasheet advises hiding the cursor, which would race across the glass.
                    if (cursor != 0 && !_controlDue)
                    {
                        Add(control - cursor);
                        _controlDue = true;
                    }

                    Seek(start);
                    _bus.WriteData(wanted, start, next - start);
                    Array.Copy(wanted, start, sent, start, next - start);
                    _address = next;
                }
            }

            _first = RamSize;
            _end = 0;
            if (cursor != 0 || InvertingCursorVisible)
            {
                Seek(Address(_left, _top));
            }

            if (_controlDue)
            {
                _controlDue = false;
                Add(control);
            }

            Send();
            _inStep = true;
        }

        private void Update()
        {
            Begin();
            End();
        }

        /// <summary>Marks the chip as out of step, and reaches the fundamental command set if it may be in another.</summary>
        private void Escape()
        {
            bool known = _inStep && !_afterRaw;
            _inStep = _afterRaw = false;
            if (!known)
            {
                // Drops what a failed call gathered. The chip may still be busy with the last thing it heard.
                _length = 0;
                Settle();

                // A command cut short takes the first as its argument. Where RE is 0, both only set an address.
                Add(LeaveOledSet);
                Add(LeaveOledSet);
                AddRegister(Function);
            }
        }

        private void AddRegister(int register)
        {
            byte[] registers = _registers;
            if (register >= ExtendedFunction)
            {
                Add(registers[ExtendedFunction]);
            }

            if (register >= RomChoice)
            {
                Add(registers[register - 1]);
                Send();
                _bus.WriteData(registers, register, 1);
            }
            else if (register >= ContrastLevel)
            {
                Add(EnterOledSet);
                Add(registers[register - 1]);
                Add(registers[register]);
                Add(LeaveOledSet);
            }
            else
            {
                Add(registers[register]);
            }

            if (register >= ExtendedFunction)
            {
                Add(registers[Function]);
            }
        }

        /// <summary>Chooses the rows that shift by whole cells (mode 1) or scroll by dots (mode 0).</summary>
        private void AddRows(int mode, int rows)
        {
            byte[] registers = _registers;
            registers[DoubleHeight] = (byte)((registers[DoubleHeight] & ~1) | mode);
            AddRegister(DoubleHeight);

            // The choice needs IS, which can be set only while RE is 0.
            Add(registers[Function] | 1);
            Add(registers[ExtendedFunction]);
            Add(0x10 | rows);
            Add(registers[Function]);
        }

        private void Seek(int address)
        {
            if (address != _address)
            {
                _address = address;
                Add(address < TextStart ? 0x40 | address : address);
            }

            Send();
        }

        private void Add(int command) => _queue[_length++] = (byte)command;

        private void Send()
        {
            if (_length > 0)
            {
                _bus.WriteCommand(_queue, 0, _length);
                _length = 0;
            }
        }

        /// <summary>Sends, and waits out a slow command, which may also have moved the address.</summary>
        private void Settle()
        {
            Send();
            _power.Wait(SettleMicroseconds);
            _address = Unknown;
        }
    }
}
