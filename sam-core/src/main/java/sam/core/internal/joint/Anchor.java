package sam.core.internal.joint;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import sam.api.Matrix;
import sam.api.smoothing.Basis;
import sam.api.smoothing.Penalty;

/** Ties a curve to zero at its first point, so that it does not compete with another curve for the level. */
final class Anchor {
    private Anchor() {}

    /** The basis without the coefficient that weighs most at the first point, which the others then determine. */
    static Basis atFirst(Basis basis) {
        double[] first = basis.design().toArray()[0];
        List<Double> offset = basis.offset().stream()
                .map(value -> value - basis.offset().get(0))
                .toList();
        int pivot = IntStream.range(0, first.length)
                .boxed()
                .max(Comparator.comparingDouble(j -> Math.abs(first[j])))
                .orElse(-1);
        if (pivot < 0 || first[pivot] == 0) {
            return basis.withOffset(offset);
        }
        int[] kept = IntStream.range(0, first.length).filter(j -> j != pivot).toArray();
        Matrix free = Matrix.of(
                first.length,
                kept.length,
                (i, k) -> i == pivot ? -first[kept[k]] / first[pivot] : i == kept[k] ? 1 : 0);
        Basis tied = Basis.of(basis.design().times(free))
                .withOffset(offset)
                .withNames(Arrays.stream(kept).mapToObj(basis.names()::get).toList())
                .withShared(Arrays.stream(kept).mapToObj(basis.shared()::get).toList())
                .withLatent(basis.isLatent());
        for (Penalty penalty : kept.length == 0 ? List.<Penalty>of() : basis.penalties()) {
            Matrix matrix = free.transpose().times(penalty.matrix()).times(free);
            tied = tied.withPenalty((penalty.isEstimated() ? Penalty.estimated(matrix) : Penalty.fixed(matrix))
                    .withLogLambdaCap(penalty.logLambdaCap()));
        }
        return tied;
    }
}
