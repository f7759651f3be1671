package sam.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import sam.api.Assessment;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.plugin.Scale;
import sam.api.result.AgeParameter;
import sam.api.result.Draw;
import sam.api.result.Effort;
import sam.api.result.Estimate;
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

/** A fit with given numbers, for tests of how it is written. */
record GivenFit(
        Assessment assessment, Optional<String> failure, double objective, OptionalDouble aic, List<YearMeans> means)
        implements Fit {
    GivenFit(Assessment assessment, Optional<String> failure, double objective, OptionalDouble aic) {
        this(assessment, failure, objective, aic, List.of());
    }

    static GivenFit of(Assessment assessment, double objective) {
        return new GivenFit(assessment, Optional.empty(), objective, OptionalDouble.of(2 * objective + 14));
    }

    @Override
    public double maxGradient() {
        return 2.5e-9;
    }

    @Override
    public int parameterCount() {
        return 7;
    }

    @Override
    public Stock stock() {
        return assessment.stock();
    }

    @Override
    public boolean hasPlusGroup() {
        return true;
    }

    @Override
    public Range fbarAges() {
        return new Range(2, 3);
    }

    @Override
    public List<YearSummary> summary() {
        Estimate fbar = new Estimate(1.0 / 3, 0.25, 0.5);
        return List.of(new YearSummary(
                2001,
                new Estimate(objective, 1, 3),
                new Estimate(5, 4, 6),
                fbar,
                Estimate.NONE,
                new Estimate(8, 7, Double.POSITIVE_INFINITY)));
    }

    @Override
    public Table numbers() {
        return Table.of(Range.of(2001), new Range(1, 2), (year, age) -> 100.0 * age);
    }

    @Override
    public Table fishingMortality() {
        return Table.of(Range.of(2001), new Range(1, 2), (year, age) -> 0.25 * age);
    }

    @Override
    public Table fishingMortality(Fleet fleet) {
        return Table.of(stock().years(), stock().ages(), (year, age) -> 0.25 * age * stock().number(fleet));
    }

    @Override
    public List<RecruitmentPoint> recruitmentCurve() {
        return List.of();
    }

    @Override
    public List<AgeParameter> ageParameters() {
        Estimate value = new Estimate(2, 1, 4);
        return List.of(
                new AgeParameter("survival-sd", AgeParameter.NO_FLEET, 2, value),
                new AgeParameter("catchability", assessment.stock().fleets().size(), Fleet.NO_AGE, value));
    }

    @Override
    public List<ParameterEstimate> parameters() {
        return List.of(new ParameterEstimate(
                "sd, age 1",
                new Estimate(0.5, Double.NaN, Double.NaN),
                Scale.POSITIVE,
                -0.75,
                Double.NaN,
                ParameterEstimate.Status.AT_BOUNDARY));
    }

    @Override
    public List<FittedObservation> observations() {
        Stock stock = assessment.stock();
        return Stream.concat(
                        Stream.of(new FittedObservation(2002, 2, 2, Double.NaN, 3.5, 0.25)),
                        stock.tags().stream()
                                .map(tag -> new FittedObservation(
                                        tag.releaseYear(),
                                        stock.tagNumber(),
                                        tag.age(),
                                        tag.recaptured(),
                                        1.5,
                                        Double.NaN)))
                .toList();
    }

    @Override
    public List<SmootherSummary> smoothers() {
        return List.of(new SmootherSummary("catchability", 2, "matrix", List.of(10.0, 0.5), 4, 2.5));
    }

    @Override
    public List<String> warnings() {
        return List.of("a \"quoted\"\nwarning");
    }

    @Override
    public Effort effort() {
        return new Effort(30, 90, 0.125);
    }

    @Override
    public SavedFit save() {
        return new SavedFit(assessment, "given\n", !means.isEmpty(), effort().seconds());
    }

    @Override
    public Draw draw(RandomGenerator random) {
        throw new UnsupportedOperationException();
    }

    @Override
    public Simulation simulate(RandomGenerator random) {
        Table numbers = Table.of(Range.of(2001), new Range(1, 3), (year, age) -> 10.0 * age);
        return simulation(random, numbers);
    }

    @Override
    public Simulation simulateObservations(RandomGenerator random) {
        return simulation(random, numbers());
    }

    /** The first fleet's observations are the generator's next number throughout. */
    private Simulation simulation(RandomGenerator random, Table numbers) {
        List<Fleet> fleets = new ArrayList<>(assessment.stock().fleets());
        Fleet first = fleets.get(0);
        fleets.set(0, first.withObservations(Table.filled(first.years(), first.ages(), random.nextDouble())));
        Table fishing = Table.of(Range.of(2001), new Range(1, 3), (year, age) -> 0.25 * age);
        return new Simulation(
                new Assessment(assessment.stock().withFleets(fleets), assessment.settings()),
                new Draw(Map.of("recruitment.a", 2.5), numbers, fishing, List.of(7.0)));
    }

    @Override
    public List<FieldValue> fields() {
        return List.of();
    }
}
