package sam.multistock;

import static org.assertj.core.api.Assertions.assertThat;
import static sam.multistock.SmallStocks.CONSTANT;
import static sam.multistock.SmallStocks.SAM;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import sam.api.Assessment;
import sam.api.Range;
import sam.api.result.Estimate;
import sam.api.settings.Choice;
import sam.api.settings.FleetSettings;
import sam.api.settings.ModelSettings;
import sam.api.settings.ParameterRule;
import sam.core.fishing.RandomWalkFishing;
import sam.core.fishing.StepCorrelation;
import sam.core.smoothing.FixedSmoother;
import sam.multistock.settings.ScaledFishing;
import sam.multistock.settings.SummedFleet;

/** Pairs of simulated stocks, a and b, fitted with their true sds. */
final class FittedPairs {
    static final JointSam JOINT = JointSam.of(SAM);
    static final Range YEARS = new Range(2001, 2020);
    static final int LAST = YEARS.last();
    static final Range AGES = new Range(1, 4);
    static final double RECRUITMENT_SD = 0.4;

    /** They share nothing. */
    static final JointFit APART = fit(pair());

    /** Their catches are a sum, and the F of b is a multiple of that of a. */
    static final JointFit MIXED = fit(pair().sums(List.of(SummedFleet.of("Catch")))
            .scaledFishing(
                    List.of(new ScaledFishing("b", "a", CONSTANT, Optional.empty(), Optional.empty(), false, ""))));

    private FittedPairs() {}

    static JointAssessment.Builder pair() {
        return JointAssessment.builder("pair").stock("a", stock(YEARS, AGES)).stock("b", stock(YEARS, AGES));
    }

    static Assessment stock(Range years, Range ages) {
        Choice walk = Choice.of(
                "random-walk",
                new RandomWalkFishing.Options(
                        List.of(),
                        Choice.of("fixed", new FixedSmoother.Options(List.of(0.1))),
                        StepCorrelation.parse("0.8")));
        return changed(
                SmallStocks.stock(years, ages),
                settings -> settings.fbar(new Range(2, 4))
                        .allFleets(FleetSettings.builder()
                                .fishing(walk)
                                .catchability(CONSTANT)
                                .sd(CONSTANT)
                                .build())
                        .parameterRules(List.of(
                                ParameterRule.fixed("recruitment-sd." + ages.first(), RECRUITMENT_SD),
                                ParameterRule.fixed("survival-sd." + new Range(ages.first() + 1, ages.last()), 0.1))));
    }

    static Assessment changed(Assessment given, UnaryOperator<ModelSettings.Builder> change) {
        return new Assessment(
                given.stock(), change.apply(given.settings().toBuilder()).build());
    }

    static JointFit fit(JointAssessment.Builder model) {
        JointFit fit = JOINT.fit(JOINT.simulate(model.build(), new Random(3)).assessment());
        assertThat(fit.failure()).isEmpty();
        return fit;
    }

    /** The same fit, with other settings of a kind that plays no part in it. */
    static JointFit with(JointFit fit, BiFunction<String, ModelSettings.Builder, ModelSettings.Builder> change) {
        JointAssessment.Builder model = fit.assessment().toBuilder();
        fit.assessment()
                .stocks()
                .forEach((name, own) -> model.stock(name, changed(own, settings -> change.apply(name, settings))));
        return JOINT.restore(new SavedJointFit(model.build(), fit.save().optimum(), false, 0));
    }

    /** The sd of the log that gives these limits, at so many sds from the middle. */
    static double logSd(Estimate estimate, double sds) {
        return Math.log(estimate.high() / estimate.low()) / (2 * sds);
    }
}
