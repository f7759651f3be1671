package sam.core.internal.fit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import sam.api.Assessment;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.result.AgeParameter;
import sam.api.result.Draw;
import sam.api.result.Effort;
import sam.api.result.FieldValue;
import sam.api.result.Fit;
import sam.api.result.FittedObservation;
import sam.api.result.ParameterEstimate;
import sam.api.result.RecruitmentPoint;
import sam.api.result.SavedFit;
import sam.api.result.Simulation;
import sam.api.result.SmootherSummary;
import sam.api.result.YearMeans;
import sam.api.result.YearSummary;
import sam.autodiff.Optimum;
import sam.autodiff.Var;
import sam.core.internal.model.StockModel;

/** The results of a fit, and the model that they came from. */
public record FittedModel(
        Assessment assessment,
        Source source,
        int parameterCount,
        List<YearSummary> summary,
        List<YearMeans> means,
        List<AgeParameter> ageParameters,
        List<ParameterEstimate> parameters,
        List<FittedObservation> observations,
        List<FieldValue> fields,
        List<SmootherSummary> smoothers,
        List<String> warnings,
        Effort effort)
        implements Fit {
    /** What draws and simulations start from. */
    public record Source(
            StockModel model, Optimum optimum, Draw mode, Simulating simulating, Map<String, Var> variables) {}

    /** The model behind a fit that the framework made of a stock that stands alone. */
    public static FittedModel of(Fit fit) {
        FittedModel fitted = ofAny(fit);
        fitted.source.simulating().requireAlone();
        return fitted;
    }

    /** The same, where the stock may be one of a joint model. Such a stock can be projected, but not stated alone. */
    public static FittedModel ofAny(Fit fit) {
        if (fit instanceof FittedModel fitted) {
            return fitted;
        }
        throw new IllegalArgumentException(
                "this needs a fit that Sam made, not a " + fit.getClass().getName());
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
        return smoothers.isEmpty() && source.simulating().joint().isEmpty()
                ? OptionalDouble.of(2 * objective() + 2 * parameterCount)
                : OptionalDouble.empty();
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
        source.simulating().requireAlone();
        return new SavedFit(assessment, source.optimum().save(), !means.isEmpty(), effort.seconds());
    }

    @Override
    public Table fishingMortality(Fleet fleet) {
        if (stock().catchFleets().stream().noneMatch(each -> each.name().equals(fleet.name()))) {
            throw new IllegalArgumentException(fleet + " is not a catch fleet of this model");
        }
        Range years = stock().years();
        synchronized (source.optimum()) {
            return Table.of(
                    years,
                    stock().ages(),
                    (year, age) -> source.optimum()
                            .value(source.model()
                                    .years()
                                    .get(year - years.first())
                                    .fishingMortality(age, fleet)));
        }
    }

    @Override
    public List<RecruitmentPoint> recruitmentCurve() {
        synchronized (source.optimum()) {
            return StockRecruitment.curve(source);
        }
    }

    @Override
    public Draw draw(RandomGenerator random) {
        // The expressions that are read exist already, but looking them up is not safe for two threads at once.
        synchronized (source.optimum()) {
            return source.model().read(source.optimum().draw(random));
        }
    }

    @Override
    public Simulation simulate(RandomGenerator random) {
        return source.simulating().run(true, random);
    }

    @Override
    public Simulation simulateObservations(RandomGenerator random) {
        return source.simulating().run(false, random);
    }

    @Override
    public String toString() {
        return "fit of " + assessment.stock().name() + ": " + failure().orElse("objective " + objective());
    }
}
