using System.Linq;

namespace NfSsd13xx.Tests;

/// <summary>What a character display should show, worked out on a plain grid.</summary>
internal sealed class CharacterGrid
{
    private readonly int _columns;
    private readonly int _length;
    private readonly char[][] _rows;
    private readonly int[] _shifts;
    private bool _rowJustFilled;

    public CharacterGrid(int columns, int rows)
    {
        _columns = columns;
        _length = rows switch { 1 => 80, 2 => 40, _ => 20 };
        _rows = new char[rows][];
        _shifts = new int[rows];
        Clear();
    }

    public int Left { get; private set; }

    public int Top { get; private set; }

    public int Direction { get; set; } = 1;

    public bool AutoShift { get; set; }

    public bool Asleep { get; set; }

    public (bool Horizontal, bool Vertical) Flip { get; set; }

    public int TallRows { get; set; }

    public (int Cells, int Rows) Scroll { get; set; }

    public void Clear()
    {
        for (int row = 0; row < _rows.Length; row++)
        {
            Replace(row, "");
        }

        Home();
    }

    public void Home()
    {
        MoveTo(0, 0);
        System.Array.Clear(_shifts);
    }

    public void MoveTo(int left, int top) => (Left, Top, _rowJustFilled) = ((left + _length) % _length, top, false);

    public void Replace(int row, string text) => _rows[row] = text.PadRight(_length)[.._length].ToCharArray();

    public void Shift(int cells, int rows)
    {
        foreach (int row in Enumerable.Range(0, _rows.Length).Where(row => Has(rows, row)))
        {
            _shifts[row] = (_shifts[row] + cells + _length) % _length;
        }
    }

    public void Write(string text)
    {
        foreach (char character in text)
        {
            if (character != '\n')
            {
                Put(character);
                continue;
            }

            while (!_rowJustFilled)
            {
                Put(' ');
            }

            _rowJustFilled = false;
        }
    }

    public override string ToString()
    {
        var shown = Enumerable.Range(0, _rows.Length)
            .SelectMany(row => Enumerable.Repeat(Visible(row), Has(TallRows, row) ? 2 : 1))
            .Take(_rows.Length);
        return string.Join('/', Flip.Vertical ? shown.Reverse() : shown);
    }

    private static bool Has(int rows, int row) => (rows & (1 << row)) != 0;

    private string Visible(int row)
    {
        int first = _shifts[row] + (Has(Scroll.Rows, row) ? Scroll.Cells : 0);
        var cells = Enumerable.Range(first, _columns).Select(cell => _rows[row][cell % _length]);
        return Asleep ? "" : string.Concat(Flip.Horizontal ? cells.Reverse() : cells).TrimEnd(' ');
    }

    private void Put(char character)
    {
        _rows[Top][Left] = character;
        Shift(AutoShift ? Direction : 0, 15);
        int lastColumn = (AutoShift ? _length : _columns) - 1;
        _rowJustFilled = Direction > 0 ? Left == lastColumn || Left == _length - 1 : Left == 0;
        Left = !_rowJustFilled ? Left + Direction : Direction > 0 ? 0 : lastColumn;
        Top = (Top + (_rowJustFilled ? 1 : 0)) % _rows.Length;
    }
}
