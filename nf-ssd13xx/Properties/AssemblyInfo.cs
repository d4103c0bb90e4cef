using System.Reflection;
using System.Runtime.CompilerServices;

// Nerdbank.GitVersioning adds the version.
[assembly: AssemblyTitle("nf-ssd13xx")]
[assembly: InternalsVisibleTo("NFUnitTest")]
