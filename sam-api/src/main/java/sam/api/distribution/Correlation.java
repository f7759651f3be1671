package sam.api.distribution;

import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import sam.autodiff.Var;

/**
 * The correlation of a normal vector with unit variances, held as the distribution of each element given those
 * before it. Densities, draws and residuals all follow from that, and a sparse structure stays sparse.
 */
public sealed interface Correlation
        permits IndependentCorrelation, CompoundCorrelation, ChainCorrelation, DenseCorrelation {
    static Correlation independent(int size) {
        return new IndependentCorrelation(size);
    }

    /** The same correlation between all elements. */
    static Correlation compound(int size, Var rho) {
        return new CompoundCorrelation(size, rho);
    }

    /** rho to the power |i - j|. */
    static Correlation ar1(int size, Var rho) {
        return chain(Collections.nCopies(size - 1, rho));
    }

    /** The given correlations between neighbours, and their products further apart. */
    static Correlation chain(List<Var> neighbours) {
        return new ChainCorrelation(List.copyOf(neighbours));
    }

    /** Any positive definite correlation matrix, given by its entries (i, j) below the diagonal. */
    static Correlation of(int size, BiFunction<Integer, Integer, Var> entries) {
        return new DenseCorrelation(size, entries);
    }

    int size();

    /** The correlation of two elements, where i is above j. */
    Var between(int i, int j);

    /** The distribution of the element that follows the given first ones. */
    Normal next(List<Var> earlier);

    /** The correlation among some of the elements, given by one or more ascending indices. */
    Correlation among(List<Integer> indices);
}
