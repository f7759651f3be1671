package sam.api.distribution;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import sam.autodiff.Var;

/** A full matrix, whose conditional distributions come from its Cholesky factor L. */
final class DenseCorrelation implements Correlation {
    private final Var[][] entries;
    private final Var[][] factor;

    DenseCorrelation(int size, BiFunction<Integer, Integer, Var> belowDiagonal) {
        entries = new Var[size][size];
        factor = new Var[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                entries[i][j] = i == j ? Var.ONE : belowDiagonal.apply(i, j);
                Var rest = entries[i][j];
                for (int k = 0; k < j; k++) {
                    rest = rest.minus(factor[i][k].times(factor[j][k]));
                }
                factor[i][j] = i == j ? rest.sqrt() : rest.dividedBy(factor[j][j]);
            }
        }
    }

    @Override
    public int size() {
        return entries.length;
    }

    @Override
    public Normal next(List<Var> earlier) {
        List<Var> innovations = new ArrayList<>();
        for (int i = 0; i < earlier.size(); i++) {
            innovations.add(earlier.get(i).minus(mean(innovations)).dividedBy(factor[i][i]));
        }
        return new Normal(mean(innovations), factor[earlier.size()][earlier.size()]);
    }

    @Override
    public Correlation among(List<Integer> indices) {
        return indices.size() == size()
                ? this
                : new DenseCorrelation(indices.size(), (i, j) -> entries[indices.get(i)][indices.get(j)]);
    }

    @Override
    public Var between(int i, int j) {
        return entries[i][j];
    }

    private Var mean(List<Var> innovations) {
        Var mean = Var.ZERO;
        for (int k = 0; k < innovations.size(); k++) {
            mean = mean.plus(factor[innovations.size()][k].times(innovations.get(k)));
        }
        return mean;
    }
}
