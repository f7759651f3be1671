package sam.diagnostics.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sam.api.InputException;
import sam.diagnostics.Jitter;
import sam.diagnostics.Refit;

/** The distinct optima that jittered starts reach. */
public final class Optima {
    /** Two ends are one optimum if their objectives, and their log SSB in every year, differ by less than this. */
    private static final double SAME = 1e-3;

    private Optima() {}

    public static void checkStarts(int runs, double sd) {
        Preconditions.atLeast(1, runs, "runs");
        if (!(sd > 0 && sd < Double.POSITIVE_INFINITY)) {
            throw new InputException("the sd of the jitter must be above 0, not " + sd);
        }
    }

    /** From the best to the worst. All the summaries must have the same rows. */
    public static List<Jitter.Optimum> of(Refit given, List<Refit> refits) {
        List<Refit> distinct = new ArrayList<>();
        Stream.concat(Stream.of(given), refits.stream())
                .filter(Refit::converged)
                .forEach(refit -> {
                    if (find(distinct, refit) < 0) {
                        distinct.add(refit);
                    }
                });
        return IntStream.range(0, distinct.size())
                .mapToObj(k -> new Jitter.Optimum(
                        distinct.get(k),
                        IntStream.range(0, refits.size())
                                .filter(run -> find(distinct, refits.get(run)) == k)
                                .boxed()
                                .toList(),
                        find(distinct, given) == k))
                .sorted(Comparator.comparingDouble(optimum -> optimum.first().objective()))
                .toList();
    }

    private static int find(List<Refit> distinct, Refit refit) {
        return IntStream.range(0, distinct.size())
                .filter(k -> refit.converged() && same(distinct.get(k), refit))
                .findFirst()
                .orElse(-1);
    }

    private static boolean same(Refit one, Refit other) {
        return Math.abs(one.objective() - other.objective()) < SAME
                && IntStream.range(0, one.summary().size()).allMatch(row -> {
                    double ssb = one.summary().get(row).ssb().value();
                    return Math.abs(other.summary().get(row).ssb().value() - ssb) <= SAME * ssb;
                });
    }
}
