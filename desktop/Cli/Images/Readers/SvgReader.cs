using System;
using System.IO;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using SkiaSharp;
using Svg;
using Svg.Model;
using Svg.Skia;

namespace NfSsd13xx.Cli.Images.Readers;

/// <summary>Reads SVG through Svg.Skia, from the one file alone.</summary>
internal static partial class SvgReader
{
    public const int MaxDepth = 64;

    private const int MaxEntityCharacters = 1_000_000;

    public static VectorImage Read(string text)
    {
        XElement root = ParseXml(text.TrimStart());
        SvgRules.Check(root);
        var svg = new SKSvg();
        try
        {
            SKPicture drawing = Load(svg, root) is { CullRect: { Width: > 0 and < float.PositiveInfinity, Height: > 0 and < float.PositiveInfinity } } loaded
                ? loaded
                : throw new ToolException("the SVG has no size. Give it a viewBox, or a width and a height.");
            var image = new VectorImage(svg, drawing);
            return image.Colors.HighestAlpha > 0 ? image : throw new ToolException("the SVG draws nothing. If it is a sheet of symbols, convert the file of a single icon.");
        }
        catch (ToolException)
        {
            svg.Dispose();
            throw;
        }
    }

    /// <summary>Expands the file's own entities, which some editors write, so that the library never sees a document type.</summary>
    private static XElement ParseXml(string text)
    {
        var settings = new XmlReaderSettings { DtdProcessing = DtdProcessing.Parse, XmlResolver = null, MaxCharactersFromEntities = MaxEntityCharacters, IgnoreComments = true };
        try
        {
            using (var scout = XmlReader.Create(new StringReader(text), settings))
            {
                while (scout.Read())
                {
                    CheckNode(scout);
                }
            }

            using var reader = XmlReader.Create(new StringReader(text), settings);
            return XDocument.Load(reader, LoadOptions.SetLineInfo).Root!;
        }
        catch (XmlException damaged)
        {
            throw new ToolException(damaged.Message.Contains(nameof(settings.MaxCharactersFromEntities), StringComparison.Ordinal)
                ? $"the SVG's entities expand beyond the limit of {MaxEntityCharacters:N0} characters. Save it as plain SVG."
                : $"this is not well-formed SVG: {PlainText.Excerpt(damaged.Message, 200)}");
        }
    }

    private static void CheckNode(XmlReader node)
    {
        if (node.Depth > MaxDepth)
        {
            throw new ToolException($"the SVG nests deeper than the limit of {MaxDepth} elements. Save it as PNG.");
        }

        if (node.NodeType == XmlNodeType.DocumentType && ExternalEntity().IsMatch(node.Value))
        {
            throw SvgRules.Outside("an external entity");
        }

        if (node is { NodeType: XmlNodeType.ProcessingInstruction, Name: "xml-stylesheet" })
        {
            throw SvgRules.Outside("a style sheet");
        }
    }

    /// <summary>Hands the document to the library, which is to fetch nothing and run nothing.</summary>
    internal static SKPicture? Load(SKSvg svg, XElement root)
    {
        // SvgRules has refused the references that it knows, to explain them. This is what stops any other.
        var options = new SvgDocumentLoadOptions { ProcessingMode = SvgProcessingMode.SecureStatic, ExternalResources = SvgExternalResourcePolicy.SameDocumentAndDataOnly };
        using var stream = new MemoryStream(Encoding.UTF8.GetBytes(root.ToString(SaveOptions.DisableFormatting)));
        try
        {
            return svg.Load(stream, new SvgParameters(null, null, null, options));
        }
        catch (Exception failure) when (failure is not (OutOfMemoryException or TypeInitializationException or DllNotFoundException))
        {
            // The library has no exception of its own for a value that it cannot use.
            throw new ToolException($"the SVG cannot be drawn ({PlainText.Excerpt(failure.Message, 200)}). Save it as PNG.");
        }
    }

    [GeneratedRegex(@"<!ENTITY\s+(%\s+)?\S+\s+(SYSTEM|PUBLIC)\b", RegexOptions.NonBacktracking)]
    private static partial Regex ExternalEntity();
}
