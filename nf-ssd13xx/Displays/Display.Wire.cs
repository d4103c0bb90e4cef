namespace NfSsd13xx
{
    // The one way out to the bus: it pays the pending wait, frames arguments as the chip wants them, and notes a failure.
    public abstract partial class Display
    {
        // The SSD1331's gamma table, the longest run of arguments that travel as commands.
        private const int MostPendingArguments = 32;

        private protected readonly byte[] _command = new byte[12];

        /// <summary>How long the chip is still busy. It is paid before the next transfer, if there is one.</summary>
        private protected int _busyMicroseconds;

        /// <summary>The NOP that must follow data, or null.</summary>
        private readonly byte[] _nop;

        /// <summary>
        /// Sends one command that has no method here. The driver does not learn what it changed, and does not restore it after a fault.
        /// </summary>
        /// <param name="buffer">Holds the opcode and then its arguments, which are sent at the D/C level that the chip wants.</param>
        /// <param name="offset">The index of the opcode.</param>
        /// <param name="count">How many bytes, at least 1.</param>
        public void SendCommand(byte[] buffer, int offset, int count)
        {
            Error.CheckSlice(buffer, offset, count < 1 ? -1 : count);
            Ready();
            Send(buffer, offset, count);
            Forget();
        }

        private protected void Command(int opcode) => Command(opcode, 0, 0);

        /// <summary>Sends a command whose arguments are the low bytes of a number, the first one highest.</summary>
        private protected void Command(int opcode, long arguments, int count)
        {
            byte[] command = _command;
            command[0] = (byte)opcode;
            for (int at = count; at > 0; at--, arguments >>= 8)
            {
                command[at] = (byte)arguments;
            }

            Send(command, 0, count + 1);
        }

        /// <summary>Puts two commands in _command, each with the first and last address of a range, and returns their length.</summary>
        private protected int PutRanges(byte columnOpcode, int column, int columns, byte rowOpcode, int row, int rows)
        {
            byte[] command = _command;
            command[0] = columnOpcode;
            command[1] = (byte)column;
            command[2] = (byte)(column + columns - 1);
            command[3] = rowOpcode;
            command[4] = (byte)row;
            command[5] = (byte)(row + rows - 1);
            return 6;
        }

        /// <summary>Sends an opcode and its arguments. Where those travel as commands, several commands may go at once.</summary>
        private protected void Send(byte[] buffer, int offset, int count)
        {
            int asCommand = (_traits & ChipTraits.ArgumentsAreData) != 0 ? 1 : count;
            try
            {
                if (_busyMicroseconds != 0)
                {
                    _delay.Wait(_busyMicroseconds);
                    _busyMicroseconds = 0;
                }

                _bus.WriteCommand(buffer, offset, asCommand);
            }
            catch
            {
                NoteFailure();
                throw;
            }

            if (count > asCommand)
            {
                SendData(buffer, offset + 1, count - 1, 1);
            }
        }

        /// <summary>Sends data, always after a command. Only data at the buffer's start, for a chip that needs no NOP, may repeat.</summary>
        private protected void SendData(byte[] buffer, int offset, int count, int times)
        {
            try
            {
                if (_nop != null)
                {
                    _bus.WriteDataThenCommand(buffer, offset, count, _nop);
                }
                else if (times == 1)
                {
                    _bus.WriteData(buffer, offset, count);
                }
                else
                {
                    _bus.RepeatData(buffer, count, times);
                }
            }
            catch
            {
                NoteFailure();
                throw;
            }
        }

        /// <summary>Sends the first bytes of _command, if any, and then the data. It is for chips that drawing never leaves busy.</summary>
        private protected void SendWindow(int window, byte[] buffer, int offset, int count)
        {
            if (_nop != null || window == 0)
            {
                if (window != 0)
                {
                    Send(_command, 0, window);
                }

                SendData(buffer, offset, count, 1);
                return;
            }

            try
            {
                _bus.WriteCommandThenData(_command, window, buffer, offset, count);
            }
            catch
            {
                NoteFailure();
                throw;
            }
        }

        private protected void SetLock(bool locked)
        {
            _state &= ~CommandsLocked;
            Ready();

            // Recorded first, like every setting: a transfer that fails may have got through.
            _state |= locked ? CommandsLocked : 0;
            SendLock(locked);
        }

        private void SendLock(bool locked) => Command(0xFD, locked ? 0x16 : 0x12, 1);

        private void NoteFailure()
        {
            _state |= Stale;
            NeedsRedraw = (_traits & ChipTraits.Rgb565) != 0;
        }

        /// <summary>A chip may be waiting for the rest of a command. NOPs complete it, and the table then undoes the damage.</summary>
        private void Resynchronize()
        {
            Forget();
            if ((_state & CommandsLocked) != 0)
            {
                SendLock(false);
            }

            if ((_traits & ChipTraits.ArgumentsAreData) == 0)
            {
                for (int sent = 0; sent < MostPendingArguments; sent += _command.Length)
                {
                    _command[0] = _table[Find(Register.Nop)];
                    Bytes.Repeat(_command, 0, 1, _command.Length);
                    Send(_command, 0, _command.Length);
                }

                // The NOPs may have completed a drawing command.
                Forget();
            }
        }
    }
}
