using System;
using System.Collections.Generic;
using System.IO;
using NfSsd13xx.Simulator;

namespace NfSsd13xx.Tests.Faults;

/// <summary>Fails one transfer after some of its bytes, or one write to a pin.</summary>
internal sealed record Fault(int Index, int AfterBytes)
{
    public const int Pin = -1;
    public const int Unsent = 0;
    public const int PartWay = 2;
    public const int Whole = int.MaxValue;

    /// <summary>Faults at index 0, 1, 2 and so on, until a call gets through before its fault.</summary>
    public static void EachInTurn(IEnumerable<int> kinds, Func<Fault, bool> run)
    {
        foreach (int kind in kinds)
        {
            int index = 0;
            while (run(new Fault(index, kind)))
            {
                index++;
            }
        }
    }

    /// <summary>True if the call met the fault, in which case the error must have reached the caller.</summary>
    public bool Strikes(SimulatedBoard board, Action call)
    {
        board.ResetCounts();
        board.FailTransfer(AfterBytes == Pin ? -1 : Index, Math.Max(AfterBytes, 0));
        board.FailPinWrite(AfterBytes == Pin ? Index : -1);
        try
        {
            call();
        }
        catch (IOException)
        {
            return true;
        }

        Assert.IsLessThanOrEqualTo(Index, AfterBytes == Pin ? board.PinChanges.Count : board.Transfers, "The error was swallowed.");
        board.FailTransfer(-1, 0);
        board.FailPinWrite(-1);
        return false;
    }
}
