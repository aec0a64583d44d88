using System.Runtime.ExceptionServices;

namespace CadSplines.Validation.Rules;

/// <summary>Groups the faces that lie on each other into piles. A pile is named by its first face, and a lone face is its own.</summary>
internal sealed class FacePiles
{
    private readonly Dictionary<int, Place> _places = [];
    private readonly Dictionary<int, ExceptionDispatchInfo> _refusals = [];

    public FacePiles(RuleContext context, DuplicateSearch search)
    {
        IReadOnlyList<CadEntity> entities = context.Model.Entities;
        Faces = [.. Enumerable.Range(0, entities.Count).Where(index => entities[index] is FaceEntity)];
        DuplicateSearch.Match?[] matches = AllCores.Map(Faces.Length, i => MatchOf(Faces[i]), cancellation: context.Cancellation);
        foreach ((int face, DuplicateSearch.Match? match) in Faces.Zip(matches, (face, match) => (face, match)))
        {
            if (match is not null)
            {
                _places[face] = new Place(match, PileOf(match.Other), IsFlipped(match.Other) != match.Coincidence.IsReversed);
            }
        }

        DuplicateSearch.Match? MatchOf(int face)
        {
            try
            {
                return search.FirstBefore(face);
            }
            catch (ArgumentException refusal) when (GeometryRefusal.Is(refusal))
            {
                lock (_refusals)
                {
                    _refusals[face] = ExceptionDispatchInfo.Capture(refusal);
                }

                return null;
            }
        }
    }

    /// <summary>The indices of all the model's faces.</summary>
    public int[] Faces { get; }

    public bool AreAllAlone => _places.Count == 0;

    public int PileOf(int face) => _places.TryGetValue(face, out Place place) ? place.Pile : face;

    /// <summary>Whether a face's normal is opposite to that of the first of its pile.</summary>
    public bool IsFlipped(int face) => _places.TryGetValue(face, out Place place) && place.IsFlipped;

    /// <summary>The first earlier face that a face lies on. If the kernel refused to compare them, that is thrown here.</summary>
    public DuplicateSearch.Match? FirstBefore(int face)
    {
        if (_refusals.TryGetValue(face, out ExceptionDispatchInfo? refusal))
        {
            refusal.Throw();
        }

        return _places.TryGetValue(face, out Place place) ? place.Match : null;
    }

    private readonly record struct Place(DuplicateSearch.Match Match, int Pile, bool IsFlipped);
}
