package sam.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import sam.api.Matrix;
import sam.api.plugin.Description;
import sam.api.plugin.NoOptions;
import sam.api.smoothing.AgeSmoother;
import sam.api.smoothing.Basis;
import sam.api.smoothing.Penalty;

/** Each check of a smoother's contract passes a sound smoother, and fails one with the fault that it looks for. */
public class SmootherFaultsTest {
    private static final Description<NoOptions> DESCRIPTION = Description.of("test", "A test", "None");

    private record Smoother(Description<NoOptions> describe, IntFunction<Basis> bySize)
            implements AgeSmoother<NoOptions> {
        @Override
        public Basis basis(NoOptions options, Context context) {
            return bySize.apply(context.ages().size());
        }
    }

    /** Can take any shape, but is held flat by its penalty. It is listed as a service. */
    public static class Stiff implements AgeSmoother<Stiff.Options> {
        /** With no explanation. */
        public record Options(double weight) {}

        @Override
        public Description<Options> describe() {
            return new Description<>("stiff", "A test", "None", new Options(1e6));
        }

        @Override
        public Basis basis(Options options, Context context) {
            int size = context.ages().size();
            return free(size)
                    .withPenalty(Penalty.fixed(
                            Matrix.of(size, size, (i, j) -> options.weight() * ((i == j ? 1 : 0) - 1.0 / size))));
        }
    }

    @Test
    void descriptions() {
        contract(SmootherFaultsTest::free).describesItself();
        assertFails(
                contract(new Smoother(Description.of("test", "A test", " "), SmootherFaultsTest::free))
                        ::describesItself,
                "citation");
        assertFails(
                contract(new Smoother(Description.of("test", "Two\nlines", "None"), SmootherFaultsTest::free))
                        ::describesItself,
                "summary");
        assertFails(contract(new Stiff())::explainsItsOptions, "weight");
    }

    @Test
    void registration() {
        contract(new Stiff()).isFoundByName();
        assertFails(contract(SmootherFaultsTest::free)::isFoundByName, "META-INF/services");
        assertFails(contract(new Stiff() {})::isFoundByName, "stiff");
    }

    @Test
    void state() {
        AtomicInteger calls = new AtomicInteger();
        assertFails(
                contract(size -> Basis.of(Matrix.identity(size).times(calls.incrementAndGet())))::isRepeatable,
                "design");
        assertFails(
                contract(new Stiff() {
                    int cached;
                })::hasOnlyFinalFields,
                "cached");
    }

    @Test
    void shapes() {
        contract(SmootherFaultsTest::free).hasOneFiniteRowForEachAge();
        assertFails(contract(size -> free(Math.max(size, 2)))::hasOneFiniteRowForEachAge, "rows");
        assertFails(
                contract(size -> Basis.of(Matrix.of(size, 1, (i, j) -> i / (size - 1.0))))::hasOneFiniteRowForEachAge,
                "finite");
        assertFails(contract(size -> Basis.of(Matrix.of(size, 2, (i, j) -> 1)))::determinesItsCoefficients, "positive");
    }

    @Test
    void penalties() {
        penalised(size -> Penalty.estimated(Matrix.identity(size)).withRank(size))
                .hasSymmetricNonNegativePenalties();
        assertFails(
                penalised(size -> Penalty.fixed(Matrix.of(size, size, (i, j) -> i == j ? 1 : 2)))
                        ::hasSymmetricNonNegativePenalties,
                "non-negative");
        assertFails(
                penalised(size ->
                        Penalty.fixed(Matrix.of(size, size, (i, j) -> 1)).withRank(size))
                        ::hasSymmetricNonNegativePenalties,
                "stated rank");
        assertFails(
                penalised(size -> Penalty.estimated(Matrix.identity(size).times(0)))::hasSymmetricNonNegativePenalties,
                "estimated lambda");
        assertThatThrownBy(
                        penalised(size -> Penalty.fixed(Matrix.of(size, size, (i, j) -> i <= j ? 1 : 0)))
                                ::hasSymmetricNonNegativePenalties)
                .hasMessageContaining("symmetric");
    }

    @Test
    void recovery() {
        assertFails(contract(new Stiff())::recoversSimulatedCatchability, "log SSB");
        assertFails(
                contract(new Stiff(), new Stiff.Options(200))::recoversSimulatedCatchability,
                "log catchability at age");
        contract(new Stiff(), new Stiff.Options(1)).recoversSimulatedCatchability();
    }

    static void assertFails(Runnable check, String message) {
        assertThatThrownBy(check::run).isInstanceOf(AssertionError.class).hasMessageContaining(message);
    }

    private static Basis free(int size) {
        return Basis.of(Matrix.identity(size));
    }

    private static AgeSmootherContract<NoOptions> penalised(IntFunction<Penalty> bySize) {
        return contract(size -> free(size).withPenalty(bySize.apply(size)));
    }

    private static AgeSmootherContract<NoOptions> contract(IntFunction<Basis> bySize) {
        return contract(new Smoother(DESCRIPTION, bySize));
    }

    private static <O extends Record> AgeSmootherContract<O> contract(AgeSmoother<O> smoother) {
        return contract(smoother, smoother.describe().defaults());
    }

    private static <O extends Record> AgeSmootherContract<O> contract(AgeSmoother<O> smoother, O options) {
        return new AgeSmootherContract<>() {
            @Override
            protected O options() {
                return options;
            }

            @Override
            protected AgeSmoother<O> component() {
                return smoother;
            }
        };
    }
}
