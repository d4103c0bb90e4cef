using System.Reflection;
using System.Runtime.CompilerServices;

[assembly: AssemblyTitle("nf-ssd13xx simulator")]
[assembly: AssemblyVersion("1.0.0.0")]
[assembly: InternalsVisibleTo("NFUnitTest")]
