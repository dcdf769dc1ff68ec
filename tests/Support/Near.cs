namespace Lp586x.Testing;

internal static class Near
{
    /// <summary>Asserts that two lists are alike within a tolerance, and names the first place where they are not.</summary>
    public static void All<TExpected, TActual>(IReadOnlyList<TExpected> expected, IReadOnlyList<TActual> actual, double tolerance, string what = "")
        where TExpected : System.Numerics.INumber<TExpected>
        where TActual : System.Numerics.INumber<TActual>
    {
        Assert.Equal(expected.Count, actual.Count);
        for (var i = 0; i < expected.Count; i++)
        {
            if (!(Math.Abs(double.CreateChecked(expected[i]) - double.CreateChecked(actual[i])) <= tolerance))
            {
                Assert.Fail($"{what} [{i}]: expected {expected[i]} within {tolerance}, but got {actual[i]}");
            }
        }
    }
}
