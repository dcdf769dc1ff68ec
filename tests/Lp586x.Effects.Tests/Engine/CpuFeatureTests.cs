namespace Lp586x.Effects.Tests;

public class CpuFeatureTests
{
    [Theory]
    [InlineData("DOTNET_EnableAVX512")]
    [InlineData("DOTNET_EnableAVX2")]
    [InlineData("DOTNET_EnableHWIntrinsic")]
    public void The_back_ends_pass_with_a_feature_switched_off(string feature) => Rerun.Without(feature, "-class", typeof(BackEndTests).FullName);
}
