using CadSplines.Validation.Rules;

namespace CadSplines.Validation.Repair;

/// <summary>Sews loose faces and cracks, and turns faces to agree and to point out of the material. No surface moves.</summary>
/// <param name="options">Their tolerance, if there is one, is the widest gap to close.</param>
/// <param name="tolerance">How far a copy may be from what stays.</param>
/// <param name="cancellation">Stops the work.</param>
internal sealed class ShellHealing(RepairOptions options, double tolerance, CancellationToken cancellation)
{
    /// <summary>Bounds the rounds of sewing, and of removing the copies that it shows. Nearly every model needs one of each.</summary>
    private const int MaxRounds = 4;

    /// <param name="model">A model whose entities are healed, and whose copies are removed as far as they show without topology.</param>
    /// <param name="repairs">The state of each of its entities, which receives the changes.</param>
    public CadModel Run(CadModel model, EntityRepair[] repairs)
    {
        CadModel sewn = Sew(model);
        for (int round = 1; round < MaxRounds && RemovesCopies(sewn, repairs); round++)
        {
            model = new BodyRestoration(model, repairs, tolerance, cancellation).Run();
            repairs = Array.FindAll(repairs, repair => repair.Entity is not null);
            sewn = Sew(model);
        }

        CadModel outwards = ModelSewing.Orient(sewn, cancellation).Model;
        new ShellChanges(model, outwards, repairs).Record();
        return outwards;
    }

    /// <summary>Edges that compete may be left free until their neighbours are joined. A second repair must not find those to do.</summary>
    private CadModel Sew(CadModel model)
    {
        CadModel sewn = model.Sew(options.Tolerance, cancellation);
        for (int round = 1; round < MaxRounds && sewn.Shells.Sum(body => body.FreeEdgeCount) is > 0 and int free; round++)
        {
            CadModel again = sewn.Sew(options.Tolerance, cancellation);
            if (again.Shells.Sum(body => body.FreeEdgeCount) >= free)
            {
                break;
            }

            SewingSummary first = sewn.Sewing!;
            int flipped = model.Entities.Where((entity, i) => !ReferenceEquals(entity, again.Entities[i])).Count();
            SewingSummary both = new(first.Faces, flipped, first.Tolerance, Math.Max(first.WidestGap, again.Sewing!.WidestGap));
            sewn = again.WithEntities(new Replacements(again.Entities), sewing: both);
        }

        return sewn;
    }

    /// <summary>A copy with the opposite normal passes for the contact of two bodies, until sewing shows that no body needs it.</summary>
    private bool RemovesCopies(CadModel sewn, EntityRepair[] repairs)
    {
        if (sewn.Bodies.Count < 2)
        {
            return false;
        }

        BodyIndex bodies = new(sewn);
        for (int i = 0; i < repairs.Length; i++)
        {
            repairs[i].Membership = bodies.MembershipOf(i);
            repairs[i].Commit();
        }

        DuplicateRemoval.Remove(Array.FindAll(repairs, repair => repair.Entity is FaceEntity), sewn, tolerance, cancellation);
        return Array.Exists(repairs, repair => repair.Entity is null);
    }
}
