using System;
using System.Collections.Generic;
using System.Linq;
using System.Numerics;

namespace NfSsd13xx.Cli.Images;

/// <summary>A grid of cells that are set or clear. Set cells that touch at a corner are joined.</summary>
internal sealed class Mask
{
    // Clockwise from the top, so that the even ones share a side with the cell.
    private static readonly (int X, int Y)[] Around = [(0, -1), (1, -1), (1, 0), (1, 1), (0, 1), (-1, 1), (-1, 0), (-1, -1)];
    private static readonly (int X, int Y)[] PeelingOrder = [(0, 1), (0, -1), (1, 0), (-1, 0)];

    private readonly bool[,] _cells;

    public Mask(int width, int height, Func<int, int, bool> isSet, bool outside)
    {
        (Width, Height) = (width, height);
        _cells = new bool[width + 2, height + 2];
        for (int x = -1; x <= width; x++)
        {
            for (int y = -1; y <= height; y++)
            {
                this[x, y] = x < 0 || y < 0 || x == width || y == height ? outside : isSet(x, y);
            }
        }
    }

    public int Width { get; }

    public int Height { get; }

    /// <summary>Every position, row by row.</summary>
    public IEnumerable<(int X, int Y)> Cells => Enumerable.Range(0, Width * Height).Select(index => (index % Width, index / Width));

    public bool this[int x, int y]
    {
        get => _cells[x + 1, y + 1];
        set => _cells[x + 1, y + 1] = value;
    }

    public int CountNeighbors(int x, int y) => BitOperations.PopCount(Neighbors(x, y));

    /// <summary>Whether a cell ends a line: it has one neighbour, or two side by side, as the last step of a stair has.</summary>
    public bool IsTip(int x, int y)
    {
        uint neighbors = Neighbors(x, y);
        int count = BitOperations.PopCount(neighbors);
        return count == 1 || (count == 2 && (neighbors & ((neighbors >> 1) | (neighbors << (Around.Length - 1)))) != 0);
    }

    /// <summary>Whether clearing a cell would neither part a line, take its one end cell, nor open or make a hole.</summary>
    public bool IsSpare(int x, int y)
    {
        uint neighbors = Neighbors(x, y);
        uint ring = neighbors | (neighbors << Around.Length);

        // Going round, a run of neighbours starts after each clear side that is followed by a set corner or side.
        uint runStarts = ~ring & ((ring >> 1) | (ring >> 2)) & 0b0101_0101;
        return BitOperations.PopCount(runStarts) == 1 && BitOperations.PopCount(neighbors) > 1;
    }

    /// <summary>Takes layers off every shape, down to its centre line. One side goes at a time, so that no line is cut from both.</summary>
    public void Peel(int layers)
    {
        List<(int X, int Y)> left = [.. Cells.Where(cell => this[cell.X, cell.Y])];
        for (int layer = 0; layer < layers; layer++)
        {
            foreach ((int dx, int dy) in PeelingOrder)
            {
                left.FindAll(cell => !this[cell.X + dx, cell.Y + dy] && IsSpare(cell.X, cell.Y)).ForEach(cell => this[cell.X, cell.Y] = false);
            }

            if (left.RemoveAll(cell => !this[cell.X, cell.Y]) == 0)
            {
                return;
            }
        }
    }

    private uint Neighbors(int x, int y)
    {
        uint bits = 0;
        for (int index = 0; index < Around.Length; index++)
        {
            bits |= this[x + Around[index].X, y + Around[index].Y] ? 1u << index : 0;
        }

        return bits;
    }
}
