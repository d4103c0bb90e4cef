namespace NfSsd13xx.Cli.Tests;

[TestClass]
public sealed class FileSafetyTests : ToolTest
{
    private string Picture => Save("in.png", ImageFiles.FromArt("RB"));

    [TestMethod]
    public void ABadPreviewPathLeavesTheOldSourceAlone()
    {
        string source = Save("Old.cs", "old");
        Directory.CreateDirectory(In("folder.png"));
        Refuses("folder does not exist", "image", Picture, "--out", source, "--preview", In("absent/p.png"));
        Refuses("ends in .png", "image", Picture, "--out", source, "--preview", In("folder.png"));
        Refuses("ends in .png", "image", Picture, "--out", source, "--preview", source);
        Refuses("ends in .png", "image", Picture, "--out", source, "--preview", string.Empty);
        Refuses("cannot write", "image", Picture, "--out", source, "--preview", In(new string('n', 300) + ".png"));
    }

    [TestMethod]
    public void NoInputIsOverwritten()
    {
        string strings = Save("Strings.cs", "LT");
        Refuses("is an input", "image", Picture, "--out", Picture);
        Refuses("is an input", "image", Picture, "--out", In("A.cs"), "--preview", In("./in.png"));
        Refuses("is an input", "font", Save("f.bdf", Bdf.Letters), "--chars-file", strings, "--out", strings);
    }

    [TestMethod]
    [OSCondition(ConditionMode.Exclude, OperatingSystems.Windows)]
    public void NoInputIsOverwrittenThroughALink()
    {
        File.CreateSymbolicLink(In("link.png"), Picture);
        Refuses("is an input", "image", In("link.png"), "--out", In("A.cs"), "--preview", Picture);
    }

    [TestMethod]
    public void SuccessReplacesTheOutputAndLeavesNothingElse()
    {
        Succeeds("image", Picture, "--out", Save("Old.cs", new string('x', 10_000)));
        Assert.DoesNotContain("xxx", File.ReadAllText(In("Old.cs")));
        Assert.HasCount(2, Directory.GetFiles(Folder));
    }

    [TestMethod]
    public void DamagedBinaryFilesConvertOrAreRefused()
    {
        byte[] png = ImageFiles.WithOrientation(ImageFiles.FromArt("RGB"), 6);
        (string Command, byte[] File)[] samples = [("font", new TinyTrueType().Build()), ("image", ImageFiles.Gif), ("image", png)];
        foreach ((string command, byte[] file) in samples)
        {
            var exitCodes = new SortedSet<int>();
            for (int position = 0; position < file.Length; position += 1 + (file.Length / 100))
            {
                byte[] damaged = [.. file];
                damaged[position] ^= 0xC1;
                exitCodes.Add(Run(command, Save("damaged", damaged), "--out", In("A.cs")));
            }

            CollectionAssert.AreEqual((int[])[0, 1], exitCodes.ToArray());
        }
    }

    [TestMethod]
    [DataRow("font")]
    [DataRow("image")]
    public void UnreadableInputIsRefused(string command)
    {
        using (FileStream huge = File.Create(In("huge")))
        {
            huge.SetLength((64 << 20) + 1);
        }

        Refuses("limit of 64 MB", command, In("huge"), "--out", In("A.cs"));
        Refuses("no such file", command, In("absent"), "--out", In("A.cs"));
        Refuses("is a folder", command, Folder, "--out", In("A.cs"));
        Refuses("is empty", command, Save("empty", string.Empty), "--out", In("A.cs"));
        Refuses("'--out' is required", command, Picture);
    }
}
