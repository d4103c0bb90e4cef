#nullable enable
using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;

namespace NfSsd13xx.Simulator;

/// <summary>The transfers on an I2C bus, whichever analyser decoded them.</summary>
internal sealed class I2cCapture(string kind)
{
    private const int Continuation = 0x80;
    private const int DataFlag = 0x40;

    private static readonly int[] PanelAddresses = [0x3C, 0x3D];

    private readonly List<I2cTransfer> _transfers = [];

    /// <summary>A sentence to add to the summary.</summary>
    public string? Caveat { get; set; }

    /// <summary>Analysers can show an address with its direction bit. A panel's is then 78h to 7Bh, which no 7-bit device may have.</summary>
    public static int SevenBit(int address) => PanelAddresses.Contains(address >> 1) ? address >> 1 : address;

    public I2cTransfer Start(int address, bool isRead)
    {
        _transfers.Add(new I2cTransfer(SevenBit(address), isRead));
        return _transfers[^1];
    }

    public PanelTrace ToTrace(int? wantedAddress)
    {
        int address = ChooseAddress(wantedAddress);
        I2cTransfer[] transfers = [.. _transfers.Where(transfer => transfer.Address == address && transfer.Bytes.Count > 0)];
        var timeline = new Timeline(transfers[0].Bytes[0].Line, BusKind.I2c);
        bool data = false;
        foreach (I2cTransfer transfer in transfers)
        {
            data = Add(timeline, transfer, data);
            timeline.Add(transfer.Bytes[^1].Line, panel => panel.Deselect());
        }

        int others = _transfers.Count(transfer => transfer.Address != address);
        int unanswered = transfers.Count(transfer => transfer.WasNotAcknowledged);
        return timeline.ToTrace(
            $"Read as {kind}: {transfers.Length} transfers with {address:X2}h{(others > 0 ? $", leaving out {others} with other addresses" : string.Empty)}."
            + (unanswered > 0 ? $" The panel did not acknowledge {unanswered} of them, which are played all the same: check its address and wiring." : string.Empty)
            + (Caveat is null ? string.Empty : " " + Caveat));
    }

    /// <summary>Takes the control bytes out. Returns the D/C level that the last one chose, which a later read goes by.</summary>
    private static bool Add(Timeline timeline, I2cTransfer transfer, bool data)
    {
        (bool isControl, bool controlFollows) = (true, false);
        foreach ((int line, double? time, byte value) in transfer.Bytes)
        {
            timeline.WaitUntil(line, time);
            if (transfer.IsRead)
            {
                timeline.Add(line, data ? panel => panel.Read(true) : panel => panel.Read(false));
            }
            else if (isControl)
            {
                if ((value & ~(Continuation | DataFlag)) != 0)
                {
                    timeline.Add(line, panel => panel.Violate($"{value:X2}h is not an I2C control byte."));
                }

                (isControl, controlFollows, data) = (false, (value & Continuation) != 0, (value & DataFlag) != 0);
            }
            else
            {
                timeline.Add(TraceEvent.Bytes(line, data, [value]));
                isControl = controlFollows;
            }
        }

        return data;
    }

    private static string List(IEnumerable<int> addresses) => string.Join(", ", addresses.Take(8).Select(address => $"{address:X2}h"));

    private int ChooseAddress(int? wanted)
    {
        int[] written = [.. _transfers.Where(transfer => transfer is { IsRead: false, Bytes.Count: > 0 }).Select(transfer => transfer.Address).Distinct().Order()];
        int[] candidates = wanted is { } given ? [SevenBit(given)] : PanelAddresses;
        return written.Intersect(candidates).ToArray() switch
        {
            [var only] => only,
            [_, _, ..] => throw new InvalidDataException("the export has panels at both 3Ch and 3Dh. Choose one (the tool's --i2c-address)."),
            _ when written.Length > 0 => throw new InvalidDataException(
                $"the export has no bytes written to {List(candidates).Replace(",", " or", StringComparison.Ordinal)}, only to {List(written)}. Give the panel's address (the tool's --i2c-address)."),
            _ => throw new InvalidDataException(
                "the export has no address with bytes written after it. Export both addresses and data; if they are in it, no device answered, so check the panel's address and wiring."),
        };
    }
}
