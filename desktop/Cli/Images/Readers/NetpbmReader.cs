using System;

namespace NfSsd13xx.Cli.Images.Readers;

/// <summary>Reads PBM and its sisters PGM and PPM, both plain (P1 to P3) and raw (P4 to P6).</summary>
internal sealed class NetpbmReader
{
    private readonly byte[] _file;
    private readonly bool _isPlain;
    private int _position = 2;

    private NetpbmReader(byte[] file)
    {
        _file = file;
        _isPlain = file[1] <= '3';
    }

    private bool IsAtEnd => _position == _file.Length;

    public static bool Recognizes(byte[] file) => file is [(byte)'P', >= (byte)'1' and <= (byte)'6', var next, ..] && (IsBlank(next) || next == '#');

    /// <summary>Whether text, which an editor may have saved in any encoding, is a plain file.</summary>
    public static bool IsPlain(string text) => text.AsSpan().TrimStart() is ['P', >= '1' and <= '3', var next, ..] && char.IsWhiteSpace(next);

    public static RasterImage Read(byte[] file) => new NetpbmReader(file).ReadPicture();

    private static bool IsBlank(byte value) => value is (byte)' ' or (>= (byte)'\t' and <= (byte)'\r');

    private static ToolException CutShort() => new("the picture has been cut short.");

    private RasterImage ReadPicture()
    {
        bool isBitmap = _file[1] is (byte)'1' or (byte)'4';
        int channels = _file[1] is (byte)'3' or (byte)'6' ? 3 : 1;
        (int width, int height) = (ReadNumber("its width"), ReadNumber("its height"));
        int white = isBitmap ? 1 : ReadNumber("its highest value");
        Bitmaps.CheckSize(width, height);
        if (white is < 1 or > ushort.MaxValue)
        {
            throw new ToolException($"the picture's highest value must be from 1 to {ushort.MaxValue}, not {white}.");
        }

        int sampleLength = white > byte.MaxValue && !_isPlain ? 2 : 1;
        long rowLength = isBitmap && !_isPlain ? (width + 7) / 8 : width * channels * sampleLength;
        SkipEndOfHeader(rowLength * height);
        if (_file.Length - _position < rowLength * height)
        {
            throw CutShort();
        }

        int Level()
        {
            int sample = _isPlain ? ReadNumber("a pixel", isBitmap ? 1 : int.MaxValue) : sampleLength == 1 ? _file[_position++] : (_file[_position++] << 8) | _file[_position++];
            return sample <= white ? ((sample * 255) + (white / 2)) / white : throw new ToolException($"the picture has a pixel of {sample}, above its highest value of {white}.");
        }

        // In a bitmap, 1 is black.
        return RasterImage.From(width, height, (x, y) =>
            isBitmap && !_isPlain ? ((_file[_position + (y * rowLength) + (x / 8)] << (x % 8)) & 0x80) == 0 ? 0xFFFFFF : 0
            : isBitmap ? (255 - Level()) * 0x010101
            : channels == 1 ? Level() * 0x010101
            : (Level() << 16) | (Level() << 8) | Level());
    }

    /// <summary>One blank ends the header. Programs on Windows write two, which shows as one byte too many.</summary>
    private void SkipEndOfHeader(long pixelBytes)
    {
        SkipComment();
        _position += _file.AsSpan(_position).StartsWith("\r\n"u8) && _file.Length - _position - 2 >= pixelBytes ? 2 : 1;
    }

    private void SkipComment()
    {
        if (!IsAtEnd && _file[_position] == '#')
        {
            int length = _file.AsSpan(_position).IndexOfAny("\r\n"u8);
            _position = length < 0 ? _file.Length : _position + length;
        }
    }

    private int ReadNumber(string what, int mostDigits = int.MaxValue)
    {
        for (SkipComment(); !IsAtEnd && IsBlank(_file[_position]); SkipComment())
        {
            _position++;
        }

        int start = _position;
        long value = 0;
        while (!IsAtEnd && _position - start < mostDigits && char.IsAsciiDigit((char)_file[_position]))
        {
            value = Math.Min((value * 10) + _file[_position++] - '0', int.MaxValue);
        }

        return _position > start ? (int)value
            : throw (IsAtEnd ? CutShort() : new ToolException($"the picture is damaged: at byte {_position}, {what} is not a number."));
    }
}
