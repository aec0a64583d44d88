namespace CadSplines.Interchange;

/// <summary>What a format's writer works from. The writer records an outcome for every entity in <see cref="Log"/>.</summary>
internal sealed class WriteContext(MeshedModel prepared, ToleranceBudget budget)
{
    /// <summary>The model, in the output's unit and in the forms that the format takes. Every entity has an origin.</summary>
    public CadModel Model => prepared.Model;

    /// <inheritdoc cref="MeshedModel.Faces"/>
    public IReadOnlyList<FaceMesh?> FaceMeshes => prepared.Faces;

    /// <inheritdoc cref="MeshedModel.RoundOff"/>
    public double MeshRoundOff => prepared.RoundOff;

    /// <summary>The options as the caller gave them.</summary>
    public required WriteOptions Options { get; init; }

    public required ProgressMeter Meter { get; init; }

    public required TransferLog Log { get; init; }

    /// <summary>In UTC.</summary>
    public required DateTime Timestamp { get; init; }

    /// <summary>The largest deviation of the conversion that prepared <see cref="Model"/>.</summary>
    public double ConversionDeviation { get; init; }

    /// <inheritdoc cref="ToleranceBudget.OfModel"/>
    public double Tolerance => budget.OfModel;

    /// <inheritdoc cref="ToleranceBudget.OfCurves"/>
    public double CurveTolerance => budget.OfCurves;

    /// <inheritdoc cref="ToleranceBudget.LeftFor"/>
    public double ToleranceFor(CadEntity entity) => budget.LeftFor(entity);

    /// <summary>What the report says of an entity in a format that cannot hide it; null if it is visible.</summary>
    public string? RemarkIfHidden(CadEntity entity, string format) =>
        entity.IsVisible && Model.LayerOf(entity).IsVisible ? null : $"no longer hidden, since {format} hides nothing";
}
