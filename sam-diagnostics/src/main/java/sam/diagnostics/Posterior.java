package sam.diagnostics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import sam.api.numeric.Quantiles;
import sam.api.result.Estimate;
import sam.api.result.ParameterEstimate;
import sam.api.result.YearSummary;
import sam.autodiff.Sample;
import sam.autodiff.Sampling;
import sam.core.FittedModel;
import sam.core.PosteriorDraws;
import sam.diagnostics.internal.Mixing;
import sam.diagnostics.internal.Preconditions;

/**
 * A model's full posterior, by the no-U-turn sampler, with the checks of its chains.
 *
 * <pre>{@code Posterior posterior = Posterior.of(fit, Sampling.DEFAULT, Batch.of(sam));}</pre>
 */
public final class Posterior {
    /** The quantities of each year, as {@code summary.csv} names them. */
    public static final List<String> SERIES = List.of("recruitment", "ssb", "fbar", "catch", "tsb");

    private static final double MOST_RHAT = 1.01;
    private static final int LEAST_SIZE = 400;
    private static final double MOST_DIVERGENT = 0.01;
    static final int FEWEST_DRAWS = 20;
    /** The chance below two standard errors, so that the limits compare with the fit's. */
    private static final double TAIL = 0.02275013194817921;

    /**
     * One parameter, or one quantity of a year.
     *
     * @param stock empty for a model of one stock, and for what belongs to several together
     * @param laplace the fit's estimate and limits
     * @param posterior the median, and the limits that hold as much as two standard errors of a normal distribution do
     * @param rhat NaN, as are the effective sizes, for what is the same in every draw
     */
    public record Marginal(
            String stock,
            String name,
            OptionalInt year,
            Estimate laplace,
            Estimate posterior,
            double rhat,
            double bulkSize,
            double tailSize) {
        /** Such as {@code ssb[2020]}, or {@code north: ssb[2020]} in a joint model. */
        public String label() {
            return (stock.isEmpty() ? "" : stock + ": ") + name + (year.isPresent() ? "[" + year.getAsInt() + "]" : "");
        }
    }

    /** One condition of convergence, and how it came out in words. */
    public record Check(String name, double value, double limit, boolean passed, String text) {}

    private final Sampling sampling;
    private final PosteriorDraws draws;
    private final Mixing mixing;
    private final List<Marginal> marginals = new ArrayList<>();
    private final List<double[]> columns = new ArrayList<>();

    private Posterior(FittedModel fit, Sampling sampling, PosteriorDraws draws) {
        this.sampling = sampling;
        this.draws = draws;
        mixing = new Mixing(sampling.chains(), sampling.draws());
        boolean joint = fit.model().isJoint();
        fit.parameters().forEach(parameter -> add("", parameter.name(), parameter));
        fit.stocks()
                .forEach((stock, own) -> own.parameters()
                        .forEach(each -> add(joint ? stock : "", fit.model().qualified(stock, each.name()), each)));
        fit.stocks()
                .forEach((stock, own) -> add(joint ? stock : "", own.summary(), year -> draws.summary(stock, year)));
        if (joint) {
            add("", fit.total(), draws::total);
        }
    }

    /**
     * Samples on the batch's threads. The draws are the same for any number of them. Progress is told from those
     * threads, one at a time.
     *
     * @throws sam.api.InputException if the fit did not converge, or the draws are too few to check
     */
    public static Posterior of(FittedModel fit, Sampling sampling, Batch batch) {
        Preconditions.converged(fit);
        Preconditions.atLeast(FEWEST_DRAWS, sampling.draws(), "draws");
        int total = sampling.chains() * (sampling.warmup() + sampling.draws());
        long began = System.nanoTime();
        PosteriorDraws draws = fit.sample(sampling, batch.sam().threads(), done -> {
            double left = (System.nanoTime() - began) / 1e9 * (total - done) / done;
            batch.tell(new Progress("sampling", done, total, 0, 0, left));
        });
        return new Posterior(fit, sampling, draws);
    }

    public Sampling sampling() {
        return sampling;
    }

    public PosteriorDraws draws() {
        return draws;
    }

    /** The estimated parameters, and then the series. */
    public List<Marginal> marginals() {
        return List.copyOf(marginals);
    }

    /** One of the {@link #marginals} in each draw, one chain after another. */
    public double[] values(Marginal marginal) {
        return columns.get(marginals.indexOf(marginal)).clone();
    }

    /** Whether all the checks are passed. If not, the draws must not be used. */
    public boolean converged() {
        return checks().stream().allMatch(Check::passed);
    }

    /** R-hat under 1.01, effective sizes of 400 (Vehtari et al. 2021), and under 1% of divergent transitions. */
    public List<Check> checks() {
        long divergent = draws.transitions().stream()
                .filter(Sample.Transition::divergent)
                .count();
        double share = divergent / (double) draws.transitions().size();
        return List.of(
                check("rhat", "the largest R-hat is %.3f (%s), and must be under %.2f", Marginal::rhat, MOST_RHAT),
                check(
                        "ess_bulk",
                        "the smallest bulk effective size is %.0f (%s), and must be at least %.0f",
                        Marginal::bulkSize,
                        LEAST_SIZE),
                check(
                        "ess_tail",
                        "the smallest tail effective size is %.0f (%s), and must be at least %.0f",
                        Marginal::tailSize,
                        LEAST_SIZE),
                new Check(
                        "divergent",
                        share,
                        MOST_DIVERGENT,
                        share < MOST_DIVERGENT,
                        String.format(
                                Locale.ROOT,
                                "%d of %d transitions diverged (%.1f%%), and under %.0f%% may",
                                divergent,
                                draws.transitions().size(),
                                100 * share,
                                100 * MOST_DIVERGENT)));
    }

    /** Of a statistic that must stay under R-hat's limit, or reach a size. Chains that never moved have none, and fail. */
    private Check check(String name, String format, ToDoubleFunction<Marginal> statistic, double limit) {
        int sign = limit == MOST_RHAT ? 1 : -1;
        Predicate<Marginal> varies = each -> each.year().isEmpty() || !Double.isNaN(each.rhat());
        Marginal worst = marginals.stream()
                .filter(varies)
                .max(Comparator.comparingDouble(each -> sign * statistic.applyAsDouble(each)))
                .orElse(marginals.get(0));
        double value = statistic.applyAsDouble(worst);
        boolean passed = sign > 0 ? value < limit : value >= limit;
        return new Check(name, value, limit, passed, String.format(Locale.ROOT, format, value, worst.label(), limit));
    }

    private void add(String stock, String qualified, ParameterEstimate parameter) {
        if (parameter.status() != ParameterEstimate.Status.FIXED
                && parameter.status() != ParameterEstimate.Status.UNUSED) {
            add(stock, parameter.name(), OptionalInt.empty(), parameter.estimate(), draws.parameter(qualified));
        }
    }

    private void add(String stock, List<YearSummary> summary, IntFunction<double[][]> drawn) {
        List<double[][]> years =
                summary.stream().map(year -> drawn.apply(year.year())).toList();
        for (int k = 0; k < SERIES.size(); k++) {
            for (int y = 0; y < years.size(); y++) {
                YearSummary row = summary.get(y);
                Estimate laplace = List.of(row.recruitment(), row.ssb(), row.fbar(), row.totalCatch(), row.tsb())
                        .get(k);
                if (!Double.isNaN(laplace.value())) {
                    add(stock, SERIES.get(k), OptionalInt.of(row.year()), laplace, years.get(y)[k]);
                }
            }
        }
    }

    private void add(String stock, String name, OptionalInt year, Estimate laplace, double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        ToDoubleFunction<Double> point = chance -> Quantiles.of(sorted.length, rank -> sorted[rank], chance);
        boolean varies = sorted[0] < sorted[sorted.length - 1] && Double.isFinite(sorted[sorted.length - 1]);
        columns.add(values);
        marginals.add(new Marginal(
                stock,
                name,
                year,
                laplace,
                new Estimate(point.applyAsDouble(0.5), point.applyAsDouble(TAIL), point.applyAsDouble(1 - TAIL)),
                varies ? mixing.rhat(values) : Double.NaN,
                varies ? mixing.bulkSize(values) : Double.NaN,
                varies ? mixing.tailSize(values) : Double.NaN));
    }
}
