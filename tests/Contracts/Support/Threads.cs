using System.Collections.Concurrent;

namespace Collections.Family.Tests;

public static class Threads
{
    /// <summary>Lets other threads run between reading a value and using it, which makes a race likely.</summary>
    public static T Slowly<T>(T value)
    {
        Thread.Yield();
        Thread.SpinWait(200);
        return value;
    }

    /// <summary>Runs the body on threads that start together. The time limit only turns a hang into a failure.</summary>
    public static void Run(int count, Action<int> body)
    {
        using var start = new Barrier(count);
        var errors = new ConcurrentQueue<Exception>();
        var threads = Enumerable.Range(0, count).Select(index => new Thread(() =>
        {
            try
            {
                start.SignalAndWait();
                body(index);
            }
            catch (Exception error)
            {
                errors.Enqueue(error);
            }
        })
        { IsBackground = true }).ToList();

        threads.ForEach(thread => thread.Start());
        threads.All(thread => thread.Join(TimeSpan.FromMinutes(2))).ShouldBeTrue("a thread hangs");
        errors.ShouldBeEmpty();
    }
}
