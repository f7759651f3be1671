package sam.mse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import sam.api.Range;
import sam.api.result.Estimate;

/** Summarises one rule's replicates as they come, in their order, and keeps none but the first few. */
final class Tally {
    private static final double Z = 1.959963984540054;
    private static final Performance.Counts NONE = new Performance.Counts(0, 0, 0);

    private final String rule;
    private final double blim;
    private final int kept;
    private final List<Bins> years;
    private final Map<String, Bins> periods = new LinkedHashMap<>();
    private final Map<Integer, List<SimulatedYear>> trajectories = new HashMap<>();
    private int replicates;
    private int lost;
    private Optional<String> firstLoss = Optional.empty();

    Tally(String rule, Range simulated, Map<String, Range> periods, double blim, int kept) {
        this.rule = rule;
        this.blim = blim;
        this.kept = kept;
        years = simulated.toList().stream()
                .map(year -> new Bins(Range.of(year)))
                .toList();
        periods.forEach((name, span) -> this.periods.put(name, new Bins(span)));
    }

    void add(List<SimulatedYear> run) {
        replicates++;
        if (replicates + lost <= kept) {
            trajectories.put(replicates + lost, run);
        }
        years.forEach(bins -> bins.add(run));
        periods.values().forEach(bins -> bins.add(run));
    }

    void lose(String why) {
        lost++;
        firstLoss = firstLoss.or(() -> Optional.of(why));
    }

    Performance performance() {
        List<Performance.Year> byYear = years.stream()
                .map(bins -> new Performance.Year(
                        bins.span.first(),
                        bins.ssb.spread(),
                        bins.fbar.spread(),
                        bins.recruitment.spread(),
                        bins.totalCatch.spread(),
                        bins.ssbRatio.spread(),
                        share(bins.below),
                        bins.counts))
                .toList();
        List<Performance.Period> byPeriod = new ArrayList<>();
        periods.forEach((name, bins) -> {
            int[] below = years.stream()
                    .filter(year -> bins.span.contains(year.span))
                    .mapToInt(year -> year.below)
                    .toArray();
            byPeriod.add(new Performance.Period(
                    name,
                    bins.span,
                    bins.ssb.spread(),
                    bins.fbar.spread(),
                    bins.totalCatch.spread(),
                    bins.variability.spread(),
                    share(Arrays.stream(below).max().orElseThrow()),
                    Arrays.stream(below).average().orElseThrow() / replicates,
                    share(bins.below).value(),
                    bins.counts));
        });
        return new Performance(rule, replicates, lost, firstLoss, byYear, byPeriod, trajectories);
    }

    /** With the score limits of Wilson (1927). */
    private Estimate share(int count) {
        double n = replicates;
        double centre = (count + Z * Z / 2) / (n + Z * Z);
        double margin = Z * Math.sqrt(count * (n - count) / n + Z * Z / 4) / (n + Z * Z);
        return replicates == 0
                ? Estimate.NONE
                : new Estimate(count / n, count == 0 ? 0 : centre - margin, count == replicates ? 1 : centre + margin);
    }

    /** Each replicate's means over some years. */
    private final class Bins {
        final Range span;
        final Histogram ssb = new Histogram();
        final Histogram fbar = new Histogram();
        final Histogram recruitment = new Histogram();
        final Histogram totalCatch = new Histogram();
        final Histogram ssbRatio = new Histogram();
        final Histogram variability = new Histogram();
        int below;
        Performance.Counts counts = NONE;

        Bins(Range span) {
            this.span = span;
        }

        void add(List<SimulatedYear> run) {
            int start = span.first() - run.get(0).year();
            List<SimulatedYear> rows = run.subList(start, start + span.size());
            ssb.add(mean(rows, SimulatedYear::ssb));
            fbar.add(mean(rows, SimulatedYear::fbar));
            totalCatch.add(mean(rows, SimulatedYear::totalCatch));
            recruitment.add(mean(rows, SimulatedYear::recruitment));
            ssbRatio.add(mean(rows, row -> row.expectedSsb() / row.ssb()));
            if (start > 0) {
                double changes = IntStream.range(start, start + span.size())
                        .mapToDouble(y -> Math.abs(
                                run.get(y).totalCatch() - run.get(y - 1).totalCatch()))
                        .sum();
                variability.add(changes / span.size() / mean(rows, SimulatedYear::totalCatch));
            }
            below += rows.stream().anyMatch(row -> row.ssb() < blim) ? 1 : 0;
            for (SimulatedYear row : rows) {
                boolean assessed = row.assessmentFailed() || !Double.isNaN(row.expectedSsb());
                counts = counts.plus(
                        new Performance.Counts(assessed ? 1 : 0, row.assessmentFailed() ? 1 : 0, row.capped() ? 1 : 0));
            }
        }

        private static double mean(List<SimulatedYear> rows, ToDoubleFunction<SimulatedYear> amount) {
            return rows.stream().mapToDouble(amount).sum() / rows.size();
        }
    }
}
