using System.Reflection;

[assembly: AssemblyTitle("nf-ssd13xx tests")]
[assembly: AssemblyVersion("1.0.0.0")]
