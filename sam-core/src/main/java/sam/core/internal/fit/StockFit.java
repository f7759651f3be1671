package sam.core.internal.fit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import sam.api.Assessment;
import sam.api.InputException;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.result.AgeParameter;
import sam.api.result.DerivedValue;
import sam.api.result.Draw;
import sam.api.result.Effort;
import sam.api.result.Estimate;
import sam.api.result.FieldValue;
import sam.api.result.Fit;
import sam.api.result.FittedObservation;
import sam.api.result.ParameterEstimate;
import sam.api.result.RecruitmentPoint;
import sam.api.result.SavedFit;
import sam.api.result.SavedModel;
import sam.api.result.Simulation;
import sam.api.result.SmootherSummary;
import sam.api.result.YearMeans;
import sam.api.result.YearSummary;
import sam.autodiff.Optimum;
import sam.core.internal.Part;
import sam.core.internal.model.StockModel;

/** One stock's results, and the model that they came from. */
record StockFit(
        ModelFit whole,
        Assessment assessment,
        Source source,
        int parameterCount,
        List<YearSummary> summary,
        List<YearMeans> means,
        List<AgeParameter> ageParameters,
        List<ParameterEstimate> parameters,
        List<FittedObservation> observations,
        List<FieldValue> fields,
        List<DerivedValue> derived,
        List<SmootherSummary> smoothers,
        List<String> warnings,
        Effort effort)
        implements Fit, Part {
    /** What draws start from. */
    record Source(StockModel model, Optimum optimum, Draw mode) {}

    static StockFit of(Fit fit) {
        return (StockFit) Part.of(fit);
    }

    @Override
    public Optional<String> failure() {
        return source.optimum().failure();
    }

    @Override
    public double objective() {
        return source.optimum().objective();
    }

    @Override
    public double maxGradient() {
        return source.optimum().maxGradient();
    }

    @Override
    public OptionalDouble aic() {
        return whole.model().isJoint() ? OptionalDouble.empty() : whole.aic();
    }

    @Override
    public Stock stock() {
        return source.model().stock();
    }

    @Override
    public boolean hasPlusGroup() {
        return source.model().processes().hasPlusGroup();
    }

    @Override
    public Range fbarAges() {
        return source.model().fbarAges();
    }

    @Override
    public Table numbers() {
        return source.mode().numbers();
    }

    @Override
    public Table fishingMortality() {
        return source.mode().fishingMortality();
    }

    @Override
    public SavedFit save() {
        requireAlone();
        SavedModel saved = whole.save();
        return new SavedFit(assessment, saved.optimum(), saved.biasCorrected(), saved.seconds());
    }

    @Override
    public Table fishingMortality(Fleet fleet) {
        if (stock().catchFleets().stream().noneMatch(each -> each.name().equals(fleet.name()))) {
            throw new IllegalArgumentException(fleet + " is not a catch fleet of this model");
        }
        Range years = stock().years();
        return whole.read(optimum -> Table.of(
                years,
                stock().ages(),
                (year, age) -> optimum.value(
                        source.model().years().get(year - years.first()).fishingMortality(age, fleet))));
    }

    @Override
    public Map<Integer, Estimate> exploitation() {
        return whole.exploitation(List.of(source.model()));
    }

    @Override
    public List<RecruitmentPoint> recruitmentCurve() {
        return whole.read(optimum -> StockRecruitment.curve(source));
    }

    @Override
    public Draw draw(RandomGenerator random) {
        return whole.read(optimum -> source.model().read(whole.drawn(random)));
    }

    @Override
    public Simulation simulate(RandomGenerator random) {
        requireAlone();
        return whole.simulate(false, random).first();
    }

    @Override
    public Simulation simulateObservations(RandomGenerator random) {
        requireAlone();
        return whole.simulate(true, random).first();
    }

    /** Refuses one stock of a joint model, which would be taken for another model than the one that was fitted. */
    @Override
    public void requireAlone() {
        if (whole.model().isJoint()) {
            throw new InputException("this cannot be done for one stock of a joint model, apart from the others");
        }
    }

    @Override
    public String toString() {
        return "fit of " + assessment.stock().name() + ": " + failure().orElse("objective " + objective());
    }
}
