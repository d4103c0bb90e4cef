#nullable enable
using System;
using System.Collections.Generic;
using System.Globalization;
using System.Linq;

namespace NfSsd13xx.Simulator;

/// <summary>The cells of an analyser's table, also after a spreadsheet has saved it. None holds a line break.</summary>
internal sealed class Csv(char separator)
{
    private DateTimeOffset? _firstDate;

    /// <summary>Takes the separator that a line has most of. A comma loses a tie, as it may be a decimal mark.</summary>
    public static Csv Like(TextLine line) => new(";\t|,".MaxBy(separator => line.Text.AsSpan().Count(separator)));

    /// <summary>Splits a line, and drops quotes, blanks around cells, and empty cells at its end.</summary>
    public List<string> Cells(TextLine line)
    {
        var cells = new List<string>();
        (int start, bool isQuoted) = (0, false);
        for (int index = 0; index <= line.Text.Length; index++)
        {
            if (index == line.Text.Length || (line.Text[index] == separator && !isQuoted))
            {
                cells.Add(line.Text.AsSpan(start..index).Trim().Trim('"').Trim().ToString());
                start = index + 1;
            }
            else if (line.Text[index] == '"')
            {
                isQuoted = !isQuoted;
            }
        }

        int count = cells.FindLastIndex(cell => cell.Length > 0) + 1;
        cells.RemoveRange(count, cells.Count - count);
        return cells;
    }

    /// <summary>Reads a number, or an ISO 8601 date as seconds since the first one.</summary>
    public double ParseTime(TextLine line, string cell)
    {
        if (double.TryParse(cell.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out double time) && Math.Abs(time) < 1e18)
        {
            return time;
        }

        return cell.Contains('T') && DateTimeOffset.TryParse(cell, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out DateTimeOffset date)
            ? (date - (_firstDate ??= date)).TotalSeconds
            : throw line.Refusal($"a time should be here, not {TextLine.Quote(cell)}");
    }
}
