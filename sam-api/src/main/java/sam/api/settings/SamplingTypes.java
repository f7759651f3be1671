package sam.api.settings;

import static sam.api.settings.Types.require;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import sam.api.Matrix;

/** The types of the settings that say how a fleet's fish were sampled and aged. */
final class SamplingTypes {
    static final ValueType<Matrix> AGEING_ERROR = Types.checked(ValueType.Plain.MATRIX, SamplingTypes::checkChances);

    static final ValueType<Map<Integer, Double>> SAMPLE_SIZES = Types.either(
            Types.placed(Numbers.REAL.from(1), SamplingTypes::inEveryYear, (sizes, scope) -> Optional.empty()),
            Types.partly(ValueType.Plain.MATRIX, SamplingTypes::byYear, SamplingTypes::rows));

    /** How far a row's sum may be from 1, through the rounding of its entries. */
    private static final double ROUNDING = 0.005;

    private SamplingTypes() {}

    private static void checkChances(Matrix chances) {
        require(
                chances.rows() == chances.columns(),
                "this needs a row and a column for each age, but has " + chances.rows() + " rows and "
                        + chances.columns() + " columns");
        double[][] rows = chances.toArray();
        for (int i = 0; i < rows.length; i++) {
            double sum = Arrays.stream(rows[i]).sum();
            require(Arrays.stream(rows[i]).allMatch(chance -> chance >= 0), "row " + (i + 1) + " has a chance below 0");
            require(
                    Math.abs(sum - 1) <= ROUNDING,
                    "row " + (i + 1) + " sums to " + (float) sum
                            + ". Each row is a true age, whose chances of being read as each age must sum to 1");
        }
    }

    private static Map<Integer, Double> inEveryYear(double size, ValueType.Reading<Map<Integer, Double>> at) {
        return at.scope().fleet().years().toList().stream().collect(Collectors.toMap(year -> year, year -> size));
    }

    private static Map<Integer, Double> byYear(Matrix table) {
        require(table.columns() == 2, "this needs two columns, the year and the sample size, not " + table.columns());
        Map<Integer, Double> sizes = new TreeMap<>();
        for (double[] row : table.toArray()) {
            int year = (int) row[0];
            require(year == row[0], row[0] + " is not a year");
            require(
                    row[1] >= 0 && Double.isFinite(row[1]),
                    "the sample size of " + year + " must be 0 or more, not " + row[1]);
            require(sizes.put(year, row[1]) == null, year + " is given twice");
        }
        return sizes;
    }

    private static Optional<Matrix> rows(Map<Integer, Double> sizes) {
        return Optional.of(new TreeMap<>(sizes)
                        .entrySet().stream()
                                .map(each -> new double[] {each.getKey(), each.getValue()})
                                .toArray(double[][]::new))
                .filter(rows -> rows.length > 0)
                .map(Matrix::of);
    }
}
