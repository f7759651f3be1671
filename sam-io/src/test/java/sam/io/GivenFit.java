package sam.io;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import sam.api.Assessment;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.data.Table;
import sam.api.plugin.Scale;
import sam.api.result.AgeParameter;
import sam.api.result.Draw;
import sam.api.result.Effort;
import sam.api.result.Estimate;
import sam.api.result.Fit;
import sam.api.result.FittedObservation;
import sam.api.result.ParameterEstimate;
import sam.api.result.Simulation;
import sam.api.result.SmootherSummary;
import sam.api.result.YearMeans;
import sam.api.result.YearSummary;

/** A fit with given numbers, for tests of how it is written. */
record GivenFit(Assessment assessment, Optional<String> failure, double objective, OptionalDouble aic) implements Fit {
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
        return List.of(new FittedObservation(2002, 2, 2, Double.NaN, 3.5, 0.25));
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
    public List<YearMeans> means() {
        return List.of();
    }

    @Override
    public Draw draw(RandomGenerator random) {
        throw new UnsupportedOperationException();
    }

    @Override
    public Simulation simulate(RandomGenerator random) {
        throw new UnsupportedOperationException();
    }

    @Override
    public Simulation simulateObservations(RandomGenerator random) {
        throw new UnsupportedOperationException();
    }
}
