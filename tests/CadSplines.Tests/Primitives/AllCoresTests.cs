namespace CadSplines.Tests;

public class AllCoresTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(7)]
    [InlineData(100_003)]
    public void Each_index_is_done_once_and_keeps_its_place(int count)
    {
        int calls = 0;

        int[] results = AllCores.Map(count, index =>
        {
            Interlocked.Increment(ref calls);
            return index;
        });

        Assert.Equal(Enumerable.Range(0, count), results);
        Assert.Equal(count, calls);
    }

    [Fact]
    public void Pieces_of_work_run_at_the_same_time()
    {
        using Barrier meeting = new(Math.Min(2, Environment.ProcessorCount));

        Assert.All(AllCores.Map(meeting.ParticipantCount, _ => meeting.SignalAndWait(TimeSpan.FromMinutes(2))), Assert.True);
    }

    [Fact]
    public void The_failure_of_the_lowest_index_is_thrown_even_if_it_comes_last()
    {
        using ManualResetEventSlim laterHasFailed = new(initialState: Environment.ProcessorCount == 1);

        InvalidOperationException fault = Assert.Throws<InvalidOperationException>(() => AllCores.Each(2, index =>
        {
            if (index == 0)
            {
                laterHasFailed.Wait(TimeSpan.FromMinutes(2));
            }

            laterHasFailed.Set();
            throw new InvalidOperationException(index == 0 ? "first" : "later");
        }));

        Assert.Equal("first", fault.Message);
    }
}
