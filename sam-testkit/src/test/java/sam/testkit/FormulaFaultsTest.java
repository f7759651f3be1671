package sam.testkit;

import static sam.testkit.SmootherFaultsTest.assertFails;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import sam.api.Range;
import sam.api.distribution.Normal;
import sam.api.plugin.Description;
import sam.api.plugin.Option;
import sam.api.plugin.Scale;
import sam.api.recruitment.Recruitment;
import sam.autodiff.Var;
import sam.testkit.internal.StandInModel;

/** Each check of a formula's contract fails a component with the fault that it looks for. */
public class FormulaFaultsTest {
    /** A formula that the test supplies. */
    public record Formula(@Option("The formula") Function<Recruitment.Context, Recruitment.Curve> define) {}

    /** Listed as a service, so that it can be fitted. */
    public static final class Given implements Recruitment<Formula> {
        @Override
        public Description<Formula> describe() {
            return new Description<>("given", "A test", "None", new Formula(FormulaFaultsTest::level));
        }

        @Override
        public Curve define(Formula options, Context context) {
            return options.define().apply(context);
        }
    }

    @Test
    void values() {
        assertFails(
                recruitment(context -> parents -> parents.ssb().minus(20_000).log())::hasTheRightShapeAndFiniteValues,
                "finite");
        assertFails(
                recruitment(context -> {
                    level(context);
                    return level(context);
                })::hasTheRightShapeAndFiniteValues,
                "before 'level'");
        Random random = new Random(1);
        assertFails(recruitment(context -> parents -> Var.of(random.nextDouble()))::isRepeatable, "expected");
    }

    @Test
    void derivatives() {
        recruitment(FormulaFaultsTest::level).hasDerivativesThatMatchFiniteDifferences();
        assertFails(
                recruitment(context -> {
                    // The default true value is 0.02 below the start, so the differences reach across the kink.
                    Var kink = context.parameter("kink", Scale.REAL, 0.0203);
                    return parents -> kink.abs();
                })::hasDerivativesThatMatchFiniteDifferences,
                "derivative");
        assertFails(
                recruitment(context -> {
                    Var root = context.parameter("root", Scale.REAL, 0.02);
                    return parents -> root.sqrt();
                })::hasDerivativesThatMatchFiniteDifferences,
                "derivative");
    }

    @Test
    void aSoundModelWithALatentVariableIsRecovered() {
        recruitment(context -> {
                    Recruitment.Curve level = level(context);
                    Var shift = context.latent("shift", new Normal(Var.ZERO, Var.of(0.3)));
                    return parents -> level.logRecruits(parents).plus(parents.year() > 2000 ? shift : Var.ZERO);
                })
                .recoversItsParametersFromSimulatedData();
    }

    @Test
    void aParameterThatIsNotUsedIsNotRecovered() {
        assertFails(
                recruitment(context -> {
                    context.parameter("idle", Scale.POSITIVE, 1);
                    return level(context);
                })::recoversItsParametersFromSimulatedData,
                "idle");
    }

    @Test
    void aFormulaThatDiffersBetweenSimulationAndFitIsNotRecovered() {
        assertFails(
                recruitment(context -> {
                    Var level = context.parameter("level", Scale.POSITIVE, context.typicalRecruits());
                    return parents -> level.log().plus(level.isConstant() ? 0.5 : 0);
                })::recoversItsParametersFromSimulatedData,
                "the true level");
    }

    @Test
    void aLatentSeriesMustGoOnWithTheLawThatWasFitted() {
        recruitment(context -> regime(context, 0.3)).forecastsAndSimulatesWithItsFittedLaw();
        assertFails(
                recruitment(context -> regime(context, 0.05))::forecastsAndSimulatesWithItsFittedLaw, "in a forecast");
    }

    @Test
    void aSpreadThatOnlyTheSimulationHasIsFound() {
        Random random = new Random(1);
        assertFails(
                recruitment(context -> {
                    Recruitment.Curve level = level(context);
                    Map<Integer, Double> own = new HashMap<>();
                    // The fit is traced in variables, and the kit has a context of its own.
                    return parents -> level.logRecruits(parents)
                            .plus(
                                    level.logRecruits(parents).isConstant()
                                                    && !(context instanceof StandInModel)
                                                    && parents.year() <= 2020
                                            ? own.computeIfAbsent(parents.year(), year -> random.nextGaussian())
                                            : 0);
                })::forecastsAndSimulatesWithItsFittedLaw,
                "in a simulation");
    }

    /** An AR(1) whose sd is 0.3 in the years of the data, and the given one after them. */
    private static Recruitment.Curve regime(Recruitment.Context context, double laterSd) {
        Recruitment.Curve level = level(context);
        Range years = context.stock().years();
        return parents -> {
            Var state = Var.ZERO;
            for (int year = years.first(); year <= parents.year(); year++) {
                state = context.latent(
                        "regime." + year, new Normal(state.times(0.8), Var.of(years.contains(year) ? 0.3 : laterSd)));
            }
            return level.logRecruits(parents).plus(state);
        };
    }

    @Test
    void aMisspeltTruthIsRefused() {
        assertFails(
                recruitment(FormulaFaultsTest::level, Map.of("levle", 1e5))::recoversItsParametersFromSimulatedData,
                "levle");
    }

    private static Recruitment.Curve level(Recruitment.Context context) {
        Var level = context.parameter("level", Scale.POSITIVE, context.typicalRecruits());
        return parents -> level.log();
    }

    private static RecruitmentContract<Formula> recruitment(Function<Recruitment.Context, Recruitment.Curve> define) {
        return recruitment(define, Map.of());
    }

    private static RecruitmentContract<Formula> recruitment(
            Function<Recruitment.Context, Recruitment.Curve> define, Map<String, Double> truth) {
        return new RecruitmentContract<>() {
            @Override
            protected Given component() {
                return new Given();
            }

            @Override
            protected Formula options() {
                return new Formula(define);
            }

            @Override
            protected Map<String, Double> truth() {
                return truth;
            }
        };
    }
}
