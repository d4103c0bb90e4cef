using NfSsd13xx.Simulator;

namespace NfSsd13xx.Tests.Buses;

/// <summary>What the buses promise on every platform. desktop/Firmware.Tests runs these again, on the buses' nanoFramework branch.</summary>
public abstract partial class BusTests(BoardProfile profile)
{
    public TestContext TestContext { get; set; }

    private BoardProfile Profile => profile;

    private BusRig Rig(BusKind kind, bool drivesChipSelect = false, string panel = "ssd1351") => new(profile, kind, drivesChipSelect, panel);

    [TestClass]
    public class OnEsp32() : BusTests(BoardProfile.Esp32);

    [TestClass]
    public class OnEsp32Wrover() : BusTests(BoardProfile.Esp32Wrover);

    [TestClass]
    public class OnEsp32S3() : BusTests(BoardProfile.Esp32S3);

    [TestClass]
    public class OnEsp32C3() : BusTests(BoardProfile.Esp32C3);

    [TestClass]
    public class OnStm32() : BusTests(BoardProfile.Stm32);

#if !NANOFRAMEWORK_1_0
    [TestClass]
    public class OnRaspberryPi() : BusTests(BoardProfile.RaspberryPi);

    [TestClass]
    public class OnGeneric() : BusTests(BoardProfile.Generic);
#endif
}
