using System.Collections;

namespace Collections.Family.Tests;

public static class Views
{
    /// <summary>The items, through the non-generic interfaces alone.</summary>
    public static List<object> Untyped(IEnumerable items)
    {
        List<object> seen = [];
        foreach (object item in items)
            seen.Add(item);

        return seen;
    }

    /// <summary>Checks that a view enumerates the items through the non-generic interfaces too, and starts again when it is reset.</summary>
    public static void ShouldEnumerate<T>(IEnumerable<T> view, T[] items)
    {
        Untyped(view).ShouldBe(items.Cast<object>());
        using var enumerator = view.GetEnumerator();
        (enumerator.MoveNext() && enumerator.MoveNext()).ShouldBeTrue();
        enumerator.Reset();
        (enumerator.MoveNext(), enumerator.Current).ShouldBe((true, items[0]));
    }

    /// <summary>Checks every member of a read-only collection of two items or more.</summary>
    public static void ShouldShow<T>(ICollection<T> view, T[] items, T absent)
    {
        ShouldEnumerate(view, items);
        var copy = new T[items.Length + 1];
        view.CopyTo(copy, 1);
        copy[1..].ShouldBe(items);
        (view.Count, view.IsReadOnly, view.Contains(items[1]), view.Contains(absent)).ShouldBe((items.Length, true, true, false));
        Should.Throw<ArgumentException>(() => view.CopyTo(copy, 2));
        Should.Throw<NotSupportedException>(() => view.Add(absent));
        Should.Throw<NotSupportedException>(() => view.Remove(absent));
        Should.Throw<NotSupportedException>(view.Clear);
    }
}
