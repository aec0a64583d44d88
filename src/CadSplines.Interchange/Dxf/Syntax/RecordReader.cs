namespace CadSplines.Interchange.Dxf;

/// <summary>Gathers pairs into records. A malformed pair costs the rest of its record, and reading goes on at the next.</summary>
internal sealed class RecordReader
{
    private readonly PairReader _pairs;
    private Pair? _nextHead;

    public RecordReader(PairReader pairs, ReadLimits limits)
    {
        _pairs = pairs;
        Current = new Record(pairs, limits);
        ReadToNextHead();
    }

    public Record Current { get; }

    /// <summary>Fills <see cref="Current"/> with the next record; false at the end of the bytes.</summary>
    public bool MoveNext()
    {
        if (_nextHead is not Pair head)
        {
            return false;
        }

        _pairs.Release(head);
        Current.Start(head);
        _nextHead = null;
        if (Current.Type != "EOF")
        {
            ReadToNextHead();
        }

        return true;
    }

    /// <summary>Makes the record that had this <see cref="Record.Head"/> the next again.</summary>
    public void Seek(Pair head) => _nextHead = _pairs.Seek(head) ? head : null;

    private bool OpensExtensionDictionary(Pair pair) => NumberText.Trim(_pairs.ValueOf(pair)).SequenceEqual("{ACAD_XDICTIONARY"u8);

    private void ReadToNextHead()
    {
        bool inApplicationGroup = false;
        PairStatus status;
        while ((status = _pairs.Next(out Pair pair)) != PairStatus.End)
        {
            if (status == PairStatus.Malformed)
            {
                string found = $"{_pairs.Quote(pair)} at {_pairs.Describe(pair.Place)}";
                Current.Fault ??= (DiagnosticCodes.Syntax, $"Codes and values are out of step: {found} cannot stand there.");
                _pairs.SkipToRecord(pair);
            }
            else if (pair.Code == 0)
            {
                _nextHead = pair;
                return;
            }
            else if (pair.Code is 100 or 102)
            {
                // A subclass marker also ends a group, in case its closing brace was left out.
                inApplicationGroup = pair.Code == 102 && NumberText.Trim(_pairs.ValueOf(pair)) is [(byte)'{', ..];
                Current.HasExtensionDictionary |= inApplicationGroup && OpensExtensionDictionary(pair);
                if (pair.Code == 100)
                {
                    Current.Add(pair);
                }
            }
            else if (!inApplicationGroup && pair.Code != GroupCodes.Comment)
            {
                Current.Add(pair);
            }
        }

        Current.Fault ??= (DiagnosticCodes.Truncated, $"The file ends within it, at {_pairs.Here}.");
    }
}
