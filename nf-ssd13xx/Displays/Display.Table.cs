using System;

namespace NfSsd13xx
{
    // The start-up table, which doubles as the record of every setting. Register.cs has its layout.
    public abstract partial class Display
    {
        private const byte GammaTable = 0xB8;
        private const byte LinearGamma = 0xB9;
        private const int RegulatorMicroseconds = 1000;

        private protected readonly byte[] _table;

        /// <summary>The gamma command and its table; the opcode is 0 while the linear table is in use. Null on a chip without one.</summary>
        private readonly byte[] _gamma;

        /// <summary>Where a register's command starts in the table, or 0 if the chip lacks it.</summary>
        private protected int Find(int register)
        {
            byte[] table = _table;
            for (int at = Register.HeaderLength; at < table.Length; at += table[at - Register.LengthBack] + Register.HeaderLength)
            {
                if (table[at - Register.HeaderLength] == register)
                {
                    return at;
                }
            }

            return 0;
        }

        private protected int LimitOf(int register) => _table[Find(register) - Register.LimitBack];

        /// <summary>Records the masked bits of a register's last byte: its argument, or the opcode itself if it has none.</summary>
        private protected int Store(int register, int value, int mask = 0xFF)
        {
            int at = Find(register);
            if (at != 0)
            {
                int last = at + _table[at - Register.LengthBack] - 1;
                _table[last] = (byte)((_table[last] & ~mask) | (value & mask));
            }

            return at;
        }

        private protected void SendRow(int at) => Send(_table, at, _table[at - Register.LengthBack]);

        /// <summary>Starts a change to a register.</summary>
        private protected virtual void Open(int register) => Ready();

        private protected void Set(int register, int value, int mask = 0xFF)
        {
            Open(register);
            SendRow(Store(register, value, mask));
        }

        /// <summary>Sets a register whose value runs from 0 to all the bits of its limit.</summary>
        private protected void SetLevel(int register, int level)
        {
            int mask = LimitOf(register);
            int unit = mask & -mask;
            if ((uint)level > (uint)(mask / unit))
            {
                throw Error.Range(nameof(level), 0, mask / unit);
            }

            // A panel's DriveLevels may have set other bits of an argument; those of an opcode must stay.
            Set(register, level * unit, _table[Find(register) - Register.LengthBack] == 1 ? mask : 0xFF);
        }

        /// <summary>Sets a register's last four arguments, the first one highest.</summary>
        private protected void SetWord(int register, int word)
        {
            Open(register);
            int at = Find(register);
            for (int i = 1; i <= 4; i++, word >>= 8)
            {
                _table[at + _table[at - Register.LengthBack] - i] = (byte)word;
            }

            SendRow(at);
        }

        private protected void SetPin(int pin, ChipPinMode mode) =>
            Set(Register.Gpio, (uint)mode <= 3 ? (int)mode << (2 * pin) : throw Error.Range(nameof(mode), 0, 3), 3 << (2 * pin));

        /// <summary>Records one value for each of the colours A, B and C, as one command's arguments or as three commands'.</summary>
        private protected int StoreTriple(int register, int a, int b, int c)
        {
            int at = Find(register);
            int step = _table[at - Register.LengthBack] / 3;
            _table[at + 1] = (byte)a;
            _table[at + 1 + step] = (byte)b;
            _table[at + 1 + step + step] = (byte)c;
            return at;
        }

        private protected void SetTriple(int register, int a, int b, int c)
        {
            CheckTriple(a, b, c);
            Open(register);
            SendRow(StoreTriple(register, a, b, c));
        }

        private protected static void CheckTriple(int a, int b, int c)
        {
            if ((uint)(a | b | c) > 255)
            {
                throw Error.Range("a, b and c", 0, 255);
            }
        }

        /// <summary>Null selects the chip's linear table.</summary>
        private protected void SetGamma(byte[] widths, int lowest, int step, int highest)
        {
            if (widths != null && widths.Length != _gamma.Length - 1)
            {
                throw Error.Invalid("widths needs " + (_gamma.Length - 1) + " entries.");
            }

            for (int i = 0; widths != null && i < widths.Length; lowest = widths[i++] + step)
            {
                if (widths[i] < lowest || widths[i] > highest)
                {
                    throw Error.Range("widths[" + i + "]", lowest, highest);
                }
            }

            CheckPulse(_table[Find(Register.Phases) + 1], widths);
            Ready();
            _gamma[0] = widths == null ? (byte)0 : GammaTable;
            if (widths != null)
            {
                Array.Copy(widths, 0, _gamma, 1, widths.Length);
            }

            SendGamma();
        }

        /// <summary>Checks the phases against a gamma table, whose last entry is the longest pulse; null is the linear table.</summary>
        private protected virtual void CheckPulse(int phases, byte[] gamma)
        {
        }

        private void SendGamma()
        {
            if (_gamma[0] == GammaTable)
            {
                Send(_gamma, 0, _gamma.Length);
            }
            else
            {
                Command(LinearGamma);
            }
        }

        private void SendTable()
        {
            for (int at = Register.HeaderLength; at < _table.Length; at += _table[at - Register.LengthBack] + Register.HeaderLength)
            {
                SendRow(at);
                if (_table[at - Register.HeaderLength] == Register.Regulator)
                {
                    _busyMicroseconds = RegulatorMicroseconds;
                }
            }

            if (_gamma != null)
            {
                SendGamma();
            }
        }

        private void ApplyDriveLevels(byte[] commands)
        {
            for (int from = 0; commands != null && from < commands.Length;)
            {
                int at = Register.HeaderLength;
                while (at < _table.Length && _table[at] != commands[from])
                {
                    at += _table[at - Register.LengthBack] + Register.HeaderLength;
                }

                if (at >= _table.Length || _table[at - Register.LengthBack] > commands.Length - from)
                {
                    throw Error.Invalid("DriveLevels[" + from + "] is not a whole start-up command of this chip.");
                }

                Array.Copy(commands, from, _table, at, _table[at - Register.LengthBack]);
                from += _table[at - Register.LengthBack];
            }
        }
    }
}
