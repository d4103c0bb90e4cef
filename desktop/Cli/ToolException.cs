using System;

namespace NfSsd13xx.Cli;

/// <summary>A refusal that the user can act on. Its message is all that they see.</summary>
internal sealed class ToolException(string message) : Exception(message);
