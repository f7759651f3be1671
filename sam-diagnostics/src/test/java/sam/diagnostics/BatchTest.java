package sam.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sam.api.InputException;
import sam.core.Sam;

class BatchTest {
    private static final Sam SAM = Sam.create();

    @TempDir
    Path scratch;

    private static Outcome job(int index, Sam sam) {
        return switch (index) {
            case 1 -> throw new InputException("bad\ndata, 100% æ");
            case 2 -> throw new IllegalStateException("a plugin's fault");
            case 3 -> Outcome.failed("");
            case 4 -> new Outcome(List.of(-0.0), Optional.empty(), List.of("a warning? 5%", ""));
            default -> Outcome.of(Batch.random(7, index).nextGaussian(), Double.NaN, Double.NEGATIVE_INFINITY);
        };
    }

    @Test
    void aFailureIsCountedAndTheRestGoOnAlikeForAnyNumberOfThreads() {
        List<Progress> reports = new ArrayList<>();
        List<Outcome> outcomes =
                Batch.of(SAM.withThreads(4)).withProgress(reports::add).run("Jobs", "", 9, shared -> BatchTest::job);

        assertThat(outcomes)
                .isEqualTo(Batch.of(SAM.withThreads(1)).run("Jobs", "", 9, shared -> BatchTest::job))
                .doesNotHaveDuplicates();
        assertThat(outcomes.get(2).failure().orElseThrow()).contains("a plugin's fault");
        assertThat(reports).extracting(Progress::done).containsExactly(0, 1, 2, 3, 4, 5, 6, 7, 8, 9);
        assertThat(reports.get(9)).isEqualTo(new Progress("Jobs", 9, 9, 3, 0, 0));
    }

    @Test
    void anInterruptedBatchResumesWithoutRedoingFinishedJobs() throws IOException {
        Path journal = scratch.resolve("journal");
        Batch batch = Batch.of(SAM.withThreads(1)).withJournal(journal, "model");
        assertThatThrownBy(() -> batch.run("Jobs", "", 8, shared -> (index, sam) -> {
                    if (index >= 5) {
                        throw new OutOfMemoryError();
                    }
                    return job(index, sam);
                }))
                .isInstanceOf(OutOfMemoryError.class);
        try (Stream<Path> files = Files.list(journal)) {
            Files.writeString(files.findFirst().orElseThrow(), "\n1234abcd 5 ok 0x1.8", StandardOpenOption.APPEND);
        }

        List<Integer> done = new ArrayList<>();
        Batch.Job watched = (index, sam) -> {
            done.add(index);
            return job(index, sam);
        };
        assertThat(batch.run("Jobs", "", 8, shared -> watched))
                .isEqualTo(Batch.of(SAM).run("Jobs", "", 8, shared -> BatchTest::job));
        assertThat(batch.run("Jobs", "", 7, shared -> watched)).hasSize(7);
        assertThat(done).containsExactly(5, 6, 7);

        batch.clearJournal();
        assertThat(journal).doesNotExist();
    }

    @Test
    void anotherModelTaskOrOptionStartsAfresh() {
        Batch batch = Batch.of(SAM).withJournal(scratch, "model");
        batch.run("Jobs", "seed 1", 1, shared -> (index, sam) -> Outcome.of(1));
        Batch.Job second = (index, sam) -> Outcome.of(2);

        assertThat(batch.run("Jobs", "seed 1", 1, shared -> second)).containsExactly(Outcome.of(1));
        assertThat(batch.run("Jobs", "seed 2", 1, shared -> second)).containsExactly(Outcome.of(2));
        assertThat(batch.run("Others", "seed 1", 1, shared -> second)).containsExactly(Outcome.of(2));
        assertThat(batch.withJournal(scratch, "changed").run("Jobs", "seed 1", 1, shared -> second))
                .containsExactly(Outcome.of(2));
    }

    @Test
    void aJobsRandomNumbersAreThoseOfItsPlaceInTheSeedsSequence() {
        SplittableRandom sequence = new SplittableRandom(-7);
        for (int index = 0; index < 1000; index++) {
            assertThat(Batch.random(-7, index).nextLong())
                    .isEqualTo(new SplittableRandom(sequence.nextLong()).nextLong());
        }
    }

    @Test
    void aStreamIsInOrderAndJobsGetOnlySoFarAheadOfASlowOne() {
        int limit = 3 * LocalThreads.LEAD;
        CountDownLatch ahead = new CountDownLatch(limit);
        AtomicInteger started = new AtomicInteger();
        AtomicInteger received = new AtomicInteger();
        Batch.Job job = (index, sam) -> {
            started.incrementAndGet();
            try {
                if (index == 0) {
                    ahead.await();
                    Thread.sleep(100);
                }
            } catch (InterruptedException e) {
                throw new AssertionError(e);
            }
            ahead.countDown();
            return Outcome.of(index);
        };

        Batch.of(SAM.withThreads(3)).stream("Jobs", "", 5000, shared -> job, (outcome, index) -> {
            assertThat(outcome)
                    .isEqualTo(Outcome.of(received.getAndIncrement()))
                    .isEqualTo(Outcome.of(index));
            assertThat(started.get() - index).isLessThanOrEqualTo(limit + 3);
        });

        assertThat(received).hasValue(5000);
    }
}
