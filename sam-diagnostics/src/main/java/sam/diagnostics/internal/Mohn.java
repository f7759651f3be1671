package sam.diagnostics.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import sam.api.InputException;
import sam.api.Range;
import sam.api.result.Estimate;
import sam.api.result.YearSummary;
import sam.autodiff.Optimum;
import sam.autodiff.Var;
import sam.diagnostics.Quantity;
import sam.diagnostics.Refit;
import sam.diagnostics.Retro;

/**
 * Compares peels with the full fit.
 *
 * @param full one row for each year
 * @param expression a quantity in a year of the full fit; empty if it does not exist
 * @param peels peel i is at index i - 1
 */
public record Mohn(
        List<YearSummary> full,
        int lastCatchYear,
        Optimum optimum,
        BiFunction<Quantity, Integer, Optional<Var>> expression,
        List<Refit> peels) {
    /** Refuses a number of peels that some years of catches do not allow. */
    public static void checkPeels(int peels, Range catchYears) {
        if (peels > catchYears.size() - 2) {
            throw new InputException("the catches of " + catchYears + " allow at most " + (catchYears.size() - 2)
                    + " peels, not " + peels);
        }
    }

    /** The year in which a peel is compared. */
    public static int year(int lastCatchYear, int number, Refit peel, Retro.Convention convention) {
        return convention == Retro.Convention.LAST_YEAR ? peel.years().last() : lastCatchYear - number;
    }

    /** The numbers of the peels that converged. */
    public List<Integer> converged() {
        return IntStream.rangeClosed(1, peels.size())
                .filter(number -> peels.get(number - 1).converged())
                .boxed()
                .toList();
    }

    public Retro.Rho rho(Quantity quantity, Retro.Convention convention) {
        Function<Integer, Integer> compared = number -> year(lastCatchYear, number, peels.get(number - 1), convention);
        List<Integer> numbers = converged().stream()
                .filter(number -> quantity.of(row(full, compared.apply(number))).value() > 0)
                .toList();
        if (numbers.isEmpty()) {
            return new Retro.Rho(
                    Estimate.NONE,
                    converged(),
                    converged().stream().map(compared).toList());
        }
        List<Integer> years = numbers.stream().map(compared).toList();
        double[][] covariance = logCovariance(quantity, years);
        double[] shares = new double[numbers.size()];
        double variance = 0;
        for (int i = 0; i < shares.length; i++) {
            Estimate peel = quantity.of(row(peels.get(numbers.get(i) - 1).summary(), years.get(i)));
            shares[i] = peel.value() / quantity.of(row(full, years.get(i))).value() / shares.length;
            double logSd = Math.log(peel.high() / peel.value()) / 2;
            variance += shares[i] * shares[i] * (logSd * logSd + covariance[i][i]);
            for (int j = 0; j < i; j++) {
                variance += 2 * shares[i] * shares[j] * covariance[i][j];
            }
        }
        double rho = Arrays.stream(shares).sum() - 1;
        double margin = 2 * Math.sqrt(variance);
        return new Retro.Rho(new Estimate(rho, rho - margin, rho + margin), numbers, years);
    }

    private static YearSummary row(List<YearSummary> rows, int year) {
        return rows.get(year - rows.get(0).year());
    }

    private double[][] logCovariance(Quantity quantity, List<Integer> years) {
        synchronized (optimum) {
            List<Var> logs = years.stream()
                    .flatMap(year -> expression.apply(quantity, year).stream())
                    .map(Var::log)
                    .toList();
            return optimum.covariance(logs);
        }
    }
}
