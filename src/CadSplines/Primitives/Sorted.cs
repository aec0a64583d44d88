namespace CadSplines;

/// <summary>Binary searches among values that never fall. Unlike the framework's, they say where a run of equal values ends.</summary>
internal static class Sorted
{
    public static int CountBelow(double[] values, double limit)
    {
        int low = 0, high = values.Length;
        while (low < high)
        {
            int middle = (low + high) >>> 1;
            if (values[middle] < limit)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return low;
    }

    public static int CountUpTo(double[] values, double limit)
    {
        int low = 0, high = values.Length;
        while (low < high)
        {
            int middle = (low + high) >>> 1;
            if (values[middle] <= limit)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return low;
    }
}
