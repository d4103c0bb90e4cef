using System.Reflection;

[assembly: AssemblyTitle("nf-ssd13xx sample")]
[assembly: AssemblyVersion("1.0.0.0")]
