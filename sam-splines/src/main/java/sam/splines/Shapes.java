package sam.splines;

import java.util.Arrays;
import java.util.List;
import sam.api.InputException;
import sam.api.Matrix;
import sam.api.numeric.Spectrum;
import sam.api.smoothing.Basis;
import sam.api.smoothing.Penalty;

/**
 * Orthonormal curves that span a basis: first the one nearest to a constant, then the rest from smooth to rough by its
 * penalties. They do not depend on how the basis was parametrised, and they are well conditioned even if it is not.
 *
 * @param curves a row for each age and a column for each curve
 * @param orders for each curve after the first, 1 + the number of those that are smoother
 */
record Shapes(Matrix curves, List<Integer> orders) {
    /** Combinations of columns whose squared length is below this share of the largest are left out. */
    private static final double DEPENDENT = 1e-9;

    private static final double TIE = 1e-6;
    private static final double ROUNDING = 1e-13;

    static Shapes of(Basis basis) {
        Matrix toCoefficients = orthonormaliser(basis.design());
        Matrix span = basis.design().times(toCoefficients);
        int size = span.columns();
        double[] level = Matrix.of(1, span.rows(), (i, j) -> 1).times(span).toArray()[0];
        if (Algebra.norm(level) < TIE) {
            throw new InputException("the smoother's curves all average zero, so F would have no level");
        }
        if (size == 1) {
            return new Shapes(span, List.of());
        }
        Matrix others = Algebra.complement(level);
        Matrix toOthers = toCoefficients.times(others);
        Matrix penalty = Algebra.balancedSum(
                basis.design().columns(),
                basis.penalties().stream().map(Penalty::matrix).toList());
        Spectrum roughness = Spectrum.of(toOthers.transpose().times(penalty).times(toOthers));
        Matrix ordered = others.times(roughness.vectors());
        Matrix rotation =
                Matrix.of(size, size, (i, j) -> j == 0 ? level[i] / Algebra.norm(level) : ordered.get(i, j - 1));
        List<Integer> orders = roughness.values().stream()
                .map(own -> own * (1 - TIE) - ROUNDING * roughness.largest())
                .map(own -> 1
                        + (int) roughness.values().stream()
                                .filter(other -> other < own)
                                .count())
                .toList();
        return new Shapes(span.times(rotation), orders);
    }

    /** A matrix T for which X T has orthonormal columns. */
    private static Matrix orthonormaliser(Matrix design) {
        if (Arrays.stream(design.toArray()).allMatch(row -> Algebra.norm(row) == 0)) {
            throw new InputException("the smoother has no coefficients that could walk in time");
        }
        Matrix gram = design.transpose().times(design);
        Matrix units = Algebra.equilibration(gram);
        Spectrum spectrum = Spectrum.of(units.times(gram).times(units));
        int dropped = (int) spectrum.values().stream()
                .filter(value -> value < DEPENDENT * spectrum.largest())
                .count();
        return units.times(Matrix.of(
                gram.rows(),
                gram.rows() - dropped,
                (i, j) -> spectrum.vectors().get(i, j + dropped)
                        / Math.sqrt(spectrum.values().get(j + dropped))));
    }
}
