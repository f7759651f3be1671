package sam.bench.mixing;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import sam.api.result.Estimate;
import sam.core.FittedModel;
import sam.core.Sam;

/**
 * How well the fits to simulated stocks found the truth. Fits that did not converge are counted, and left out.
 *
 * @param vague how many fits warned that the split is not identified
 * @param scores first each stock's SSB over all years, and then the parameters
 */
public record Recovery(MixingCase kind, int runs, int converged, int vague, List<Score> scores) {
    private static final int STUDY_RUNS = 100;

    /**
     * One quantity.
     *
     * @param ratio the median of estimate over truth
     * @param coverage the share of the truths within their limits; an estimate with no limits counts as a miss
     */
    public record Score(String name, double ratio, double coverage) {}

    private record Pair(double truth, Estimate estimate) {}

    /** Simulates with the seeds from 1, and fits. */
    public static Recovery of(MixingCase kind, int runs, Sam sam) {
        Map<String, List<Pair>> pairs = new LinkedHashMap<>();
        BiConsumer<String, Pair> add = (name, pair) ->
                pairs.computeIfAbsent(name, none -> new ArrayList<>()).add(pair);
        int converged = 0;
        int vague = 0;
        for (int seed = 1; seed <= runs; seed++) {
            MixedStocks stocks = new MixedStocks(kind, seed);
            FittedModel fit = sam.fit(stocks.assessment());
            if (fit.converged()) {
                converged++;
                vague += fit.warnings().stream().anyMatch(warning -> warning.contains("identify")) ? 1 : 0;
                fit.stocks()
                        .forEach((name, own) -> own.summary()
                                .forEach(year -> add.accept(
                                        "SSB of " + name, new Pair(stocks.ssb(name, year.year()), year.ssb()))));
                stocks.known()
                        .forEach(known -> add.accept(
                                known.name(),
                                new Pair(known.value(), known.estimate().apply(fit))));
            }
        }
        return new Recovery(
                kind,
                runs,
                converged,
                vague,
                pairs.entrySet().stream()
                        .map(each -> score(each.getKey(), each.getValue()))
                        .toList());
    }

    /** Runs every case, and prints a Markdown table. */
    public static void print(PrintWriter out, Sam sam) {
        out.println("| case | converged | warned of the split | quantity | estimate / truth | coverage |");
        out.println("|---|--:|--:|---|--:|--:|");
        for (MixingCase kind : MixingCase.values()) {
            Recovery each = of(kind, STUDY_RUNS, sam);
            String head = kind + " | " + each.converged + " of " + each.runs + " | " + each.vague;
            for (Score score : each.scores) {
                out.printf(
                        Locale.ROOT,
                        "| %s | %s | %.2f | %.0f%% |%n",
                        head,
                        score.name,
                        score.ratio,
                        100 * score.coverage);
                head = " | |";
            }
            out.flush();
        }
    }

    private static Score score(String name, List<Pair> pairs) {
        double[] ratios = pairs.stream()
                .mapToDouble(pair -> pair.estimate.value() / pair.truth)
                .sorted()
                .toArray();
        long covered = pairs.stream()
                .filter(pair -> pair.estimate.low() <= pair.truth && pair.truth <= pair.estimate.high())
                .count();
        return new Score(
                name,
                (ratios[(ratios.length - 1) / 2] + ratios[ratios.length / 2]) / 2,
                covered / (double) pairs.size());
    }
}
