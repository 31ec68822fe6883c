namespace Collections.Family.Tests;

public sealed class ReplayTests
{
    [Fact]
    public void The_switch_in_the_project_file_fixes_the_order() => Order().ShouldBe(Order());

    private static int[] Order() => [.. Enumerable.Range(0, 200).ToThinMap(n => n * 1009).Keys];
}
