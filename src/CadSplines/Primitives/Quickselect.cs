namespace CadSplines;

/// <summary>Hoare's selection: the part of a sort that a tree's builder needs, in linear time.</summary>
internal static class Quickselect
{
    /// <summary>Far more than fair pivots need. After so many rounds the rest is sorted, so that no order takes quadratic time.</summary>
    private const int MaxRounds = 64;

    /// <summary>Reorders a run of keys, and items with them, so that none before a place is greater than any from there on.</summary>
    public static void Partition(double[] keys, int[] items, int start, int end, int place)
    {
        int low = start, high = end - 1;
        for (int round = 0; low < high; round++)
        {
            if (round == MaxRounds)
            {
                Array.Sort(keys, items, low, high + 1 - low);
                return;
            }

            double pivot = Median(keys[low], keys[place], keys[high]);
            int up = low, down = high;
            while (up <= down)
            {
                while (keys[up] < pivot)
                {
                    up++;
                }

                while (keys[down] > pivot)
                {
                    down--;
                }

                if (up <= down)
                {
                    (keys[up], keys[down]) = (keys[down], keys[up]);
                    (items[up], items[down]) = (items[down], items[up]);
                    up++;
                    down--;
                }
            }

            low = down < place ? up : low;
            high = place < up ? down : high;
        }
    }

    private static double Median(double a, double b, double c) => a < b ? Real.Clamp(c, a, b) : Real.Clamp(c, b, a);
}
