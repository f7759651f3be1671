package sam.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import sam.api.AgeSet;
import sam.api.data.Fleet;
import sam.api.observation.ObservationVariance;
import sam.api.plugin.ExtensionPoint;
import sam.api.plugin.Scale;
import sam.api.result.Fit;
import sam.api.settings.FleetSettings;
import sam.api.smoothing.AgeSmoother;
import sam.api.smoothing.Basis;
import sam.api.smoothing.Penalty;
import sam.testkit.internal.Bases;
import sam.testkit.internal.SimulatedStock;
import sam.testkit.internal.Simulator;
import sam.testkit.internal.Smoothed;

/**
 * The contract of an {@link AgeSmoother}. A curve is linear in its coefficients, so it has no derivatives to check.
 *
 * @param <O> the smoother's options record
 */
public abstract class AgeSmootherContract<O extends Record> extends ComponentContract<O> {
    static final List<List<Integer>> AGE_SETS = Stream.concat(
                    Stream.of(List.of(Fleet.NO_AGE)),
                    Stream.of("2", "1-2", "0-2", "1-4", "1-6", "0-9", "3-15", "1 and 3-4 and 7-9")
                            .map(text -> AgeSet.parse(text).ages()))
            .toList();

    /** Eigenvalues between these two may be zeros or not. */
    private static final double SURELY_ZERO = 1e-13;

    private static final double SURELY_NOT_ZERO = 1e-8;
    private static final double LOG_CATCHABILITY_ERROR = 0.15;

    protected AgeSmootherContract() {
        super(ExtensionPoint.AGE_SMOOTHER);
    }

    @Override
    protected abstract AgeSmoother<O> component();

    /**
     * The ages to ask for: an aggregated index, and from 1 to 13 ages, with gaps and with age 0. Override this if the
     * options hold for some ages only; they must hold for the simulated stock's ages, 1 to 6.
     */
    protected List<List<Integer>> ageSets() {
        return AGE_SETS;
    }

    /** The design has a row for each age, and it and the offset are finite. */
    @Test
    public void hasOneFiniteRowForEachAge() {
        forEachBasis((smoothed, basis) -> {
            assertThat(basis.design().rows())
                    .as("the rows of the design for %s", smoothed)
                    .isEqualTo(smoothed.ages().size());
            assertThat(Arrays.stream(basis.design().toArray()).flatMapToDouble(Arrays::stream))
                    .as("the design for %s", smoothed)
                    .allMatch(Double::isFinite, "finite");
            assertThat(basis.offset()).as("the offset for %s", smoothed).allMatch(Double::isFinite, "finite");
        });
    }

    /** Each penalty is non-negative definite, and has the rank that it states. {@link Penalty} ensures symmetry. */
    @Test
    public void hasSymmetricNonNegativePenalties() {
        forEachBasis((smoothed, basis) -> {
            for (Penalty penalty : basis.penalties()) {
                List<Double> values = Bases.eigenvalues(penalty.matrix());
                assertThat(values)
                        .as("the eigenvalues of a penalty for %s", smoothed)
                        .allMatch(value -> value > -SURELY_NOT_ZERO, "non-negative");
                int least = (int)
                        values.stream().filter(value -> value > SURELY_NOT_ZERO).count();
                int most = (int)
                        values.stream().filter(value -> value > SURELY_ZERO).count();
                if (penalty.isEstimated()) {
                    assertThat(most)
                            .as("the rank of a penalty with an estimated lambda, for %s", smoothed)
                            .isPositive();
                }
                penalty.rank()
                        .ifPresent(rank -> assertThat(rank)
                                .as("the stated rank for %s", smoothed)
                                .isBetween(least, most));
            }
        });
    }

    /** Every change in the coefficients moves the curve or a penalty. */
    @Test
    public void determinesItsCoefficients() {
        forEachBasis((smoothed, basis) -> assertThat(Bases.eigenvalues(Bases.information(basis)))
                .as("the eigenvalues of X'X plus the penalties, for %s", smoothed)
                .allMatch(value -> value > SURELY_ZERO, "positive"));
    }

    /** The same question gets the same answer. */
    @Test
    public void isRepeatable() {
        AgeSmoother<O> smoother = component();
        for (Smoothed smoothed : questions()) {
            assertThat(smoother.basis(options(), smoothed))
                    .usingRecursiveComparison()
                    .isEqualTo(smoother.basis(options(), smoothed));
        }
    }

    /** A survey is simulated with the smoother's curve that is nearest to a dome, and a fit finds that curve. */
    @Test
    public void recoversSimulatedCatchability() {
        List<Integer> ages = Simulator.AGES.toList();
        Basis basis =
                component().basis(options(), new Smoothed(ages, AgeSmoother.Context.CATCHABILITY, Scale.POSITIVE));
        double[] truth = Bases.nearest(basis, row -> Simulator.dome(ages.get(row)));
        SimulatedStock simulated = new Simulator(seed())
                .logCatchability(age -> truth[ages.indexOf(age)])
                .run();
        Fit fit = fit(
                simulated,
                SimulatedStock.settings()
                        .fleet(
                                Simulator.SURVEY,
                                FleetSettings.builder().catchability(choice()).build()));
        assertThat(byAge(fit, AgeSmoother.Context.CATCHABILITY, simulated.number(Simulator.SURVEY)))
                .containsOnlyKeys(ages)
                .allSatisfy((age, estimate) -> assertThat(Math.log(estimate.value()))
                        .as("log catchability at age %d", age)
                        .isCloseTo(truth[ages.indexOf(age)], within(LOG_CATCHABILITY_ERROR)));
    }

    private void forEachBasis(BiConsumer<Smoothed, Basis> check) {
        questions().forEach(smoothed -> check.accept(smoothed, component().basis(options(), smoothed)));
    }

    private List<Smoothed> questions() {
        assertThat(ageSets()).as("the age sets").isNotEmpty();
        return ageSets().stream()
                .flatMap(ages -> Stream.of(
                        new Smoothed(ages, AgeSmoother.Context.CATCHABILITY, Scale.POSITIVE),
                        new Smoothed(ages, ObservationVariance.Context.SD, Scale.POSITIVE)))
                .toList();
    }
}
