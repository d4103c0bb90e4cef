using System;
using System.CommandLine;

namespace NfSsd13xx.Cli;

internal static class CommandExtensions
{
    public static void AddOptions(this Command command, params Option[] options) => Array.ForEach(options, command.Options.Add);
}
