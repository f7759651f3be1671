package sam.diagnostics;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/** Records and counts the outcomes of one run as they come, and passes them on in order. For one thread. */
final class OutcomeQueue {
    private final String name;
    private final int total;
    private final Optional<Journal.Page> page;
    private final Consumer<Progress> listener;
    private final ObjIntConsumer<Outcome> receiver;
    private final BitSet resumed = new BitSet();
    private final Map<Integer, Outcome> waiting = new HashMap<>();
    private long began;
    private int before;
    private int done;
    private int failed;
    private int next;

    OutcomeQueue(
            String name,
            int total,
            Optional<Journal.Page> page,
            Consumer<Progress> listener,
            ObjIntConsumer<Outcome> receiver) {
        this.name = name;
        this.total = total;
        this.page = page;
        this.listener = listener;
        this.receiver = receiver;
    }

    /** Takes what an earlier run finished. */
    void start() {
        page.ifPresent(each -> each.scan(total, (outcome, index) -> {
            resumed.set(index);
            count(outcome);
        }));
        before = done;
        report();
        deliver();
        began = System.nanoTime();
    }

    int open() {
        return total - done;
    }

    /** The jobs that no earlier run finished, ascending. */
    PrimitiveIterator.OfInt openIndices() {
        return IntStream.iterate(
                        resumed.nextClearBit(0), index -> index < total, index -> resumed.nextClearBit(index + 1))
                .iterator();
    }

    /** How many outcomes wait for an earlier one. */
    int waiting() {
        return waiting.size();
    }

    /** A job that a cluster ran twice counts once. */
    void add(int index, Outcome outcome) {
        if (Objects.checkIndex(index, total) < next
                || resumed.get(index)
                || waiting.putIfAbsent(index, outcome) != null) {
            return;
        }
        page.ifPresent(each -> each.append(index, outcome));
        count(outcome);
        report();
        deliver();
    }

    private void count(Outcome outcome) {
        done++;
        failed += outcome.converged() ? 0 : 1;
    }

    private void deliver() {
        while (next < total) {
            Outcome outcome = resumed.get(next) ? page.orElseThrow().read(next) : waiting.remove(next);
            if (outcome == null) {
                return;
            }
            receiver.accept(outcome, next++);
        }
    }

    private void report() {
        double left = done == before ? Double.NaN : (System.nanoTime() - began) / 1e9 / (done - before) * open();
        listener.accept(new Progress(name, done, total, failed, before, left));
    }
}
