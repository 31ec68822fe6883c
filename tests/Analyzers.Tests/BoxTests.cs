namespace Collections.Family.Tests;

public sealed class BoxTests
{
    [Theory]
    [InlineData("void F() => {|CFAM002:((IDictionary<int, int>)field).Add(1, 1)|};")]
    [InlineData("void F() => {|CFAM002:((IDictionary<int, int>)field)[1] = 1|};")]
    [InlineData("void F() => {|CFAM002:((System.Collections.IDictionary)list[0]).Remove(1)|};")]
    [InlineData("void F() => (field as ICollection<KeyValuePair<int, int>>)?{|CFAM002:.Clear()|};")]
    [InlineData("void F() => {|CFAM002:CollectionExtensions.TryAdd(field, 1, 1)|};")]
    [InlineData("void F(IConfiguration configuration) => {|CFAM002:configuration.Bind(field)|};")]
    [InlineData("void F() { IDictionary<int, int> d = field; {|CFAM002:d.Add(1, 1)|}; {|CFAM002:d[2] = 2|}; {|CFAM002:d.TryAdd(3, 3)|}; Show(field); }")]
    [InlineData("void F() { var d = (IDictionary<int, int>)field; if (!d.ContainsKey(1)) {|CFAM002:d.Add(1, 1)|}; }")]
    [InlineData("void F() => {|CFAM002:Fill(field)|}; void Fill(IDictionary<int, int> d) { ArgumentNullException.ThrowIfNull(d); if (!d.ContainsKey(1)) d[1] = 1; }")]
    [InlineData("void F() => {|CFAM002:Pass(field)|}; void Pass<T>(IDictionary<T, T> d) => Fill(d); void Fill<T>(IDictionary<T, T> d) => d.Clear();")]
    [InlineData("void F() { {|CFAM002:Fill(field, 9)|}; void Fill(IDictionary<int, int> d, int n) { d[n] = n; if (n > 0) Fill(d, n - 1); } }")]
    [InlineData("void F() { IDictionary<int, int> d = field; {|CFAM002:Fill(d)|}; } void Fill(IDictionary<int, int> d) => d.Clear();")]
    public Task A_write_through_a_conversion_is_reported(string members) => Snippet.Check(members);

    [Theory]
    [InlineData("int F() => ((IDictionary<int, int>)field)[1] + ((IDictionary<int, int>)field).Count + new Dictionary<int, int>(field).Count;")]
    [InlineData("void F() { IDictionary<int, int> d = field; d.Add(1, 1); field = (Map)d; }")]
    [InlineData("void F() { IDictionary<int, int> d = field; Fill(d); field = (Map)d; } void Fill(IDictionary<int, int> d) => d.Clear();")]
    [InlineData("int F() { IDictionary<int, int> d = field; d.Add(1, 1); return d.Count; }")]
    [InlineData("object kept; void F() { IDictionary<int, int> d = field; kept = d; d.Add(1, 1); }")]
    [InlineData("void F(IDictionary<int, int> other) { IDictionary<int, int> d = field; if (flag) d = other; d.Add(1, 1); }")]
    [InlineData("void F() { IDictionary<int, int> d = new Map(); d.Add(1, 1); Fill(field.Clone()); } void Fill(IDictionary<int, int> d) => d.Clear();")]
    [InlineData("int F() => Sum(field, 9); int Sum(IDictionary<int, int> d, int n) => n == 0 ? d.Values.Sum() : Sum(d, n - 1);")]
    [InlineData("object F() => With(field); object With(IDictionary<int, int> d) { d.Add(1, 1); return d; }")]
    [InlineData("Map F() => With(field); Map With(IDictionary<int, int> d) { d.Add(1, 1); return (Map)d; }")]
    [InlineData("void F(IDictionary<int, int> d) { d.Add(1, field.Count); Show(field); }")]
    [InlineData("void F(List<Map> all, ICollection<object> boxes) { all.Add(field); boxes.Add(field); boxes.Remove(field); }")]
    public Task Correct_code_is_let_be(string members) => Snippet.Check(members);
}
