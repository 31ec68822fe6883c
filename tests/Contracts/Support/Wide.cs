using System.Runtime.CompilerServices;

namespace Collections.Family.Tests;

/// <summary>One number many times over: too wide for any processor to copy in one step.</summary>
public struct Wide
{
    private InlineArray16<Int128> _parts;

    public Wide(int number) => ((Span<Int128>)_parts).Fill(number);

    public readonly bool IsWhole => !((ReadOnlySpan<Int128>)_parts).ContainsAnyExcept(_parts[0]);
}
