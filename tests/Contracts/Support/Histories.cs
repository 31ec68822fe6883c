using System.Collections.Concurrent;
using CsCheck;

namespace Collections.Family.Tests;

/// <summary>One call in a history. It is a class, so that two like calls keep an answer each.</summary>
public sealed class Step<TCall>(TCall call)
{
    public TCall Call => call;

    public override string ToString() => $"{call}";
}

/// <summary>A map, or its model, that answers calls.</summary>
public abstract class Subject<TCall>
{
    public ConcurrentDictionary<Step<TCall>, object> Answers { get; } = new();

    public abstract object Answer(Step<TCall> step);

    public override string ToString() => string.Join("; ", Answers.Select(pair => $"{pair.Key} gave {pair.Value}"));
}

public static class Histories
{
    /// <summary>
    /// Makes calls from several threads, and checks that in some sequential order the model gives every one of them the same answer
    /// and ends alike. With <c>CsCheck_Time</c> set, it draws fresh histories for that many seconds.
    /// </summary>
    public static void Match<TCall, TActual, TModel>(this Gen<TCall> calls, Func<(TActual, TModel)> create, Func<TActual, TModel, bool> endAlike, int cases = 150)
        where TActual : Subject<TCall>
        where TModel : Subject<TCall>
    {
        var operation = calls.Select(call => new Step<TCall>(call)).Operation<TActual, TModel>(
            step => $"{step}", (actual, step) => actual.Answers[step] = actual.Answer(step), (model, step) => model.Answers[step] = model.Answer(step));
        bool Alike(TActual actual, TModel model)
        {
            // CsCheck tries several orders at once.
            lock (actual)
                return endAlike(actual, model) && actual.Answers.All(pair => Equals(pair.Value, model.Answers[pair.Key]));
        }

        void Sample(string seed, int iter) => Gen.Const(create).SampleParallel(
            [operation], Alike, seed, maxSequentialOperations: 8, maxParallelOperations: 5, iter: iter, threads: 3, replay: 0);

        if (Check.Time > 0)
        {
            Sample(null, -1);
            return;
        }

        // CsCheck's seed fixes the first case alone, so each case gets a seed of its own.
        for (uint n = 1; n <= cases; n++)
            Sample(new PCG(1, n * 0x9E3779B97F4A7C15).ToString(), 1);
    }
}
