package sam.core.internal.joint;

import java.util.function.BiFunction;
import java.util.stream.IntStream;
import sam.api.distribution.Correlation;
import sam.autodiff.Var;

/** Correlation matrices from partial correlations. Any values between -1 and 1 give a valid matrix (Lewandowski et al. 2009). */
final class Partials {
    private Partials() {}

    /** Takes the correlation of element i with an earlier element j, given all before j. */
    static Correlation correlation(int size, BiFunction<Integer, Integer, Var> partial) {
        Var[][] factor = new Var[size][size];
        for (int i = 0; i < size; i++) {
            Var rest = Var.ONE;
            for (int j = 0; j < i; j++) {
                Var rho = partial.apply(i, j);
                factor[i][j] = rho.times(rest);
                rest = rest.times(Var.ONE.minus(rho.square()).sqrt());
            }
            factor[i][i] = rest;
        }
        return Correlation.of(
                size,
                (i, j) -> Var.sum(IntStream.rangeClosed(0, j)
                        .mapToObj(k -> factor[i][k].times(factor[j][k]))
                        .toList()));
    }
}
