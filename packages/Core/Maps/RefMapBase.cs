namespace Collections.Family;

/// <summary>A map whose values can be changed in place. A reference is valid until the map next adds, removes or resizes.</summary>
/// <remarks>This type is not thread-safe. Many threads may read it at once, but only while none writes.</remarks>
/// <typeparam name="TKey">The key type.</typeparam>
/// <typeparam name="TValue">The value type.</typeparam>
/// <example><code><![CDATA[
/// RefMapBase<string, int> stock = new ThinMap<string, int>();
/// stock.GetValueRefOrAddDefault("nuts", out _) += 3;
/// Console.WriteLine(stock["nuts"]); // 3
/// ]]></code></example>
public abstract partial class RefMapBase<TKey, TValue> : MapBase<TKey, TValue>
    where TKey : notnull
{
    /// <summary>The entries with writable values: <c>foreach (var e in map.Entries) e.Value++;</c>. Allocates nothing.</summary>
    public EntryEnumerator Entries => new(this);

    /// <summary>A reference to a key's value, or a null reference (see <see cref="Unsafe.IsNullRef"/>). One lookup.</summary>
    public abstract ref TValue GetValueRefOrNullRef(TKey key);

    /// <summary>A reference to a key's value, which is added as <see langword="default"/> if it is absent. One lookup.</summary>
    /// <param name="key">The key.</param>
    /// <param name="exists">Receives whether the key was already present.</param>
    /// <returns>A reference that is valid until the map next adds, removes or resizes.</returns>
    /// <exception cref="InvalidOperationException">The map is at its limit.</exception>
    public abstract ref TValue? GetValueRefOrAddDefault(TKey key, out bool exists);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public override bool TryGetValue(TKey key, [MaybeNullWhen(false)] out TValue value) =>
        Slot.Read(ref GetValueRefOrNullRef(key), out value);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public override bool TryAdd(TKey key, TValue value) => Slot.Add(ref GetValueRefOrAddDefault(key, out bool exists), exists, value);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public override bool Set(TKey key, TValue value, [MaybeNullWhen(false)] out TValue previous) =>
        Slot.Set(ref GetValueRefOrAddDefault(key, out bool exists), exists, value, out previous);

    /// <summary>Enumerates a map's entries with writable values.</summary>
    /// <remarks>This type is not thread-safe.</remarks>
    /// <inheritdoc cref="MapEntry{TKey, TValue}" path="/example"/>
    public struct EntryEnumerator
    {
        private Cursor _cursor;

        internal EntryEnumerator(RefMapBase<TKey, TValue> map) => _cursor = new(map);

        /// <summary>The entry that <see cref="MoveNext"/> has just reached. O(1).</summary>
        public readonly MapEntry<TKey, TValue> Current
        {
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            get => new(_cursor.Step.Key, ref _cursor.ValueInPlace);
        }

        /// <summary>Returns this enumerator, for <c>foreach</c>. O(1).</summary>
        public readonly EntryEnumerator GetEnumerator() => this;

        /// <inheritdoc cref="MapBase{TKey, TValue}.Enumerator.MoveNext"/>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool MoveNext() => _cursor.MoveNext();
    }
}
