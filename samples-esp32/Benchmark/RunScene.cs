using System;

namespace NfSsd13xx.Samples.Benchmark
{
    /// <summary>Measures a scene. Prepare, if given, runs before each run of it and is not measured.</summary>
    internal delegate void RunScene(string name, Action scene, Action prepare = null);
}
