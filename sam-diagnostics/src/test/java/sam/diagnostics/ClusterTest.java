package sam.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static sam.diagnostics.Glimmerfish.BATCH;
import static sam.diagnostics.Glimmerfish.FIT;
import static sam.diagnostics.Glimmerfish.SAM;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sam.api.InputException;
import sam.api.Range;
import sam.api.data.Stock;
import sam.api.plugin.Component;
import sam.api.result.Fit;
import sam.core.Sam;
import sam.diagnostics.residuals.Residuals;
import sam.diagnostics.validation.ModelSearch;
import sam.diagnostics.validation.Scheme;
import sam.diagnostics.validation.SearchSpace;
import sam.diagnostics.validation.Validation;

/** Every analysis gives the same from a task that has been turned to bytes and back. */
class ClusterTest {
    /** Runs the jobs last to first, and answers each twice. */
    private record Contrary(Path scratch) implements Cluster {
        @Override
        public void run(String name, byte[] parcel, PrimitiveIterator.OfInt indices, ObjIntConsumer<byte[]> receiver) {
            IntFunction<byte[]> jobs = Cluster.open(parcel, scratch);
            Deque<Integer> stack = new ArrayDeque<>();
            indices.forEachRemaining((int index) -> stack.push(index));
            for (int index : stack) {
                byte[] answer = jobs.apply(index);
                receiver.accept(answer, index);
                receiver.accept(answer, index);
            }
        }
    }

    private record Refusing(String why) implements Batch.Task {
        @Override
        public Batch.Job prepare(Sam sam) {
            throw new InputException(why);
        }
    }

    private Batch sent = BATCH;

    @BeforeEach
    void connect(@TempDir Path scratch) {
        sent = BATCH.withCluster(new Contrary(scratch));
    }

    private void assertSame(Function<Batch, Object> analysis) {
        assertThat(analysis.apply(sent)).isEqualTo(analysis.apply(BATCH));
    }

    @Test
    void jitterSelfTestAndResiduals() {
        assertSame(batch -> Jitter.of(FIT, 2, 0.25, 1, batch));
        assertSame(batch -> {
            SelfTest test = SelfTest.of(FIT, 2, 1, false, batch);
            return List.of(test.runs(), test.recovery(Quantity.SSB, 2024));
        });
        assertSame(batch -> Residuals.of(FIT, batch, 1).observations());
    }

    @Test
    void retroLeaveOutAndProfiles() {
        assertSame(batch -> {
            Retro retro = Retro.of(FIT, 2, batch);
            return List.of(
                    retro.peels(),
                    retro.slopes(Retro.Convention.LAST_YEAR, batch),
                    retro.bootstrap(1, 1, true, batch).rho(0, Quantity.SSB, Retro.Convention.LAST_YEAR));
        });
        assertSame(batch -> LeaveOut.of(FIT, batch));
        Profile.Grid grid = new Profile.Grid(OptionalDouble.empty(), OptionalDouble.empty(), 2);
        assertSame(batch -> Profile.ofSsb(FIT, grid, batch).points());
        assertSame(batch -> Profile.ofMortality(FIT, grid, batch).points());
        assertSame(batch -> Profile.ofParameter(FIT, FIT.parameters().get(0).name(), grid, batch)
                .points());
    }

    @Test
    void validationAndSearch() {
        assertSame(batch -> Validation.run(Map.of("one", FIT), Scheme.FORWARD, List.of(2023, 2024), 1, batch)
                .folds());
        assertSame(batch -> ModelSearch.select(FIT, new SearchSpace(List.of("b-spline"), List.of(), 2), batch)
                .trials());
    }

    @Test
    void aFitThatWasARefitArrivesAsItWas() {
        Fit refit = SAM.refit(FIT, FIT.simulate(Batch.random(1, 0)).assessment());

        assertSame(batch -> Retro.of(refit, 1, batch).peels());
    }

    private record Values(
            List<Integer> view,
            Set<String> keys,
            Map<Quantity, Optional<Range>> ranges,
            OptionalInt none,
            OptionalDouble some,
            Component<?> component,
            Stock stock)
            implements Batch.Task {
        /** No constructor but the canonical one may be used. */
        Values() {
            this(
                    new ArrayList<>(List.of(1, 2, 3)).subList(1, 3),
                    new TreeMap<>(Map.of("b", 1, "a", 2)).keySet(),
                    Map.of(Quantity.SSB, Optional.of(new Range(1, 2)), Quantity.FBAR, Optional.empty()),
                    OptionalInt.empty(),
                    OptionalDouble.of(-0.0),
                    SAM.catalogue().entries().get(0).component(),
                    FIT.stock());
        }

        @Override
        public Batch.Job prepare(Sam shared) {
            return (index, sam) -> Outcome.failed(String.valueOf(List.of(
                    view,
                    keys,
                    new TreeMap<>(ranges),
                    none,
                    some,
                    component.equals(sam.catalogue().entries().get(0).component()),
                    stock.equals(FIT.stock()))));
        }
    }

    @Test
    void everyKindOfValueArrivesExactly() {
        assertThat(sent.run("Jobs", "", 1, new Values()).get(0).failure())
                .hasValue("[[2, 3], [a, b], {ssb=Optional[1-2], fbar=Optional.empty}, OptionalInt.empty,"
                        + " OptionalDouble[-0.0], true, true]");
    }

    @Test
    void aTaskThatRefusesItsInputDoesSoAtTheSender() {
        assertThatThrownBy(() -> sent.run("Jobs", "", 2, new Refusing("no æ")))
                .isInstanceOf(InputException.class)
                .hasMessage("no æ");
    }

    @Test
    void aLambdaIsRefusedByName() {
        assertThatThrownBy(() -> sent.run("Jobs", "", 1, shared -> (index, sam) -> Outcome.of(1)))
                .hasMessageContaining("ClusterTest")
                .hasMessageContaining("must be a record");
    }

    @Test
    void aClusterThatLosesJobsIsAFault() {
        assertThatThrownBy(() -> BATCH.withCluster((name, parcel, indices, receiver) -> {})
                        .run("Jobs", "", 2, new Refusing("")))
                .hasMessageContaining("2 jobs undone");
    }
}
