using System.Collections.Concurrent;

namespace Collections.Family.Tests;

/// <summary>Runs calls, one at a time, on a thread of its own. After that has exited, the next call starts another.</summary>
public sealed class Actor
{
    private readonly Lock _turn = new();
    private (Thread Thread, BlockingCollection<Task> Inbox)? _life;

    public T Run<T>(Func<T> call)
    {
        lock (_turn)
        {
            var task = new Task<T>(call);
            (_life ??= Start()).Inbox.Add(task);
            return task.GetAwaiter().GetResult();
        }
    }

    public void Exit()
    {
        lock (_turn)
        {
            _life?.Inbox.CompleteAdding();
            _life?.Thread.Join();
            _life?.Inbox.Dispose();
            _life = null;
        }
    }

    private static (Thread, BlockingCollection<Task>) Start()
    {
        var inbox = new BlockingCollection<Task>();
        var thread = new Thread(() =>
        {
            foreach (var task in inbox.GetConsumingEnumerable())
                task.RunSynchronously();
        })
        { IsBackground = true };
        thread.Start();
        return (thread, inbox);
    }
}
