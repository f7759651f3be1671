package sam.diagnostics.tables;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import sam.api.result.Estimate;
import sam.api.result.ResultTable;
import sam.autodiff.Sample;
import sam.autodiff.Sampling;
import sam.core.PosteriorDraws.DefaultPrior;
import sam.diagnostics.Posterior;
import sam.diagnostics.Posterior.Check;
import sam.diagnostics.Posterior.Marginal;

/** The tables of a posterior. */
public final class PosteriorTables {
    private static final MathContext DIGITS = new MathContext(7);
    private static final int NO_YEAR = Integer.MIN_VALUE;

    private PosteriorTables() {}

    /** All that is of the whole model, with the summary of its only stock or of its stocks together. */
    public static List<ResultTable> of(Posterior posterior) {
        return List.of(
                summary(posterior, ""),
                ResultTable.of("posterior.csv", "The posterior beside the Laplace approximation", posterior.marginals())
                        .text("stock", Marginal::stock)
                        .text("name", Marginal::name)
                        .whole("year", each -> each.year().orElse(NO_YEAR), NO_YEAR)
                        .estimate("median", "low", "high", Marginal::posterior)
                        .estimate("laplace", Marginal::laplace)
                        .number("rhat", Marginal::rhat)
                        .number("ess_bulk", Marginal::bulkSize)
                        .number("ess_tail", Marginal::tailSize)
                        .build(),
                ResultTable.of("posterior-checks.csv", "The checks of the chains", posterior.checks())
                        .text("check", Check::name)
                        .number("value", Check::value)
                        .number("limit", Check::limit)
                        .truth("passed", Check::passed)
                        .text("note", Check::text)
                        .build(),
                ResultTable.of(
                                "posterior-priors.csv",
                                "The default priors",
                                posterior.draws().priors())
                        .text("name", DefaultPrior::name)
                        .text("prior", DefaultPrior::distribution)
                        .build(),
                chains(posterior),
                draws(posterior));
    }

    /** In the columns of {@code summary.csv}. The stock is as in {@link Marginal}. */
    public static ResultTable summary(Posterior posterior, String stock) {
        List<Marginal> own = posterior.marginals().stream()
                .filter(each -> each.stock().equals(stock) && each.year().isPresent())
                .toList();
        Map<String, Estimate> cells = new HashMap<>();
        own.forEach(each -> cells.put(each.name() + each.year().getAsInt(), each.posterior()));
        List<Integer> years = own.stream()
                .map(each -> each.year().getAsInt())
                .distinct()
                .sorted()
                .toList();
        ResultTable.Builder<Integer> table = ResultTable.of("posterior-summary.csv", "The posterior by year", years)
                .whole("year", year -> year);
        Posterior.SERIES.forEach(name -> table.estimate(name, year -> cells.getOrDefault(name + year, Estimate.NONE)));
        return table.build();
    }

    private static ResultTable chains(Posterior posterior) {
        Sampling sampling = posterior.sampling();
        List<Sample.Transition> all = posterior.draws().transitions();
        Function<Integer, List<Sample.Transition>> own =
                chain -> all.subList(chain * sampling.draws(), (chain + 1) * sampling.draws());
        return ResultTable.of("posterior-chains.csv", "The chains", numbers(sampling.chains()))
                .whole("chain", chain -> chain + 1)
                .text("seed", chain -> Long.toString(sampling.seed()))
                .text("metric", chain -> sampling.metric().name().toLowerCase(Locale.ROOT))
                .number("acceptance", chain -> sampling.acceptance())
                .whole("warmup", chain -> sampling.warmup())
                .whole("draws", chain -> sampling.draws())
                .number("step_size", chain -> own.apply(chain).get(0).stepSize())
                .number(
                        "gradients",
                        chain -> own.apply(chain).stream()
                                .mapToDouble(Sample.Transition::gradients)
                                .sum())
                .whole("divergent", chain -> (int) own.apply(chain).stream()
                        .filter(Sample.Transition::divergent)
                        .count())
                .whole("cut_short", chain -> (int) own.apply(chain).stream()
                        .filter(Sample.Transition::cutShort)
                        .count())
                .build();
    }

    /** With the headings by which R's posterior package knows the chains. */
    private static ResultTable draws(Posterior posterior) {
        int each = posterior.sampling().draws();
        List<Sample.Transition> transitions = posterior.draws().transitions();
        ResultTable.Builder<Integer> table = ResultTable.of(
                        "posterior-draws.csv", "The draws", numbers(transitions.size()))
                .whole(".chain", draw -> draw / each + 1)
                .whole(".iteration", draw -> draw % each + 1)
                .whole(".draw", draw -> draw + 1)
                .whole("divergent__", draw -> transitions.get(draw).divergent() ? 1 : 0);
        for (Marginal marginal : posterior.marginals()) {
            double[] values = posterior.values(marginal);
            table.number(marginal.label(), draw -> rounded(values[draw]));
        }
        return table.build();
    }

    private static double rounded(double value) {
        return Double.isFinite(value) ? new BigDecimal(value, DIGITS).doubleValue() : value;
    }

    private static List<Integer> numbers(int count) {
        return IntStream.range(0, count).boxed().toList();
    }
}
