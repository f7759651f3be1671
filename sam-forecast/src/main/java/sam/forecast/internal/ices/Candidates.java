package sam.forecast.internal.ices;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import sam.api.result.YearSummary;

/** The values of Blim that the stock types of ICES (2021) point to. The assessor chooses among them. */
final class Candidates {
    private Candidates() {}

    record Candidate(String name, int stockType, double ssb, String reason) {}

    static List<Candidate> of(Study study) {
        List<Pair> pairs = study.pairs();
        double median = Pair.median(pairs, Pair::recruits);
        Pair good = pairs.stream()
                .filter(pair -> pair.recruits() >= median)
                .min(Comparator.comparingDouble(Pair::ssb))
                .orElseThrow();
        double breakPoint = Segmented.fit(pairs).breakPoint();
        DoubleSummaryStatistics seen = Pair.ssb(pairs);
        boolean inside = breakPoint > 1.001 * seen.getMin() && breakPoint < 0.999 * seen.getMax();
        YearSummary lowest = study.fit().summary().stream()
                .min(Comparator.comparingDouble(year -> year.ssb().value()))
                .orElseThrow();
        return List.of(
                new Candidate(
                        "lowest with good recruitment",
                        1,
                        good.ssb(),
                        "for occasional large year classes: the lowest SSB that gave at least the median recruitment, that of "
                                + (good.year() - study.fit().stock().ages().first())),
                new Candidate(
                        "break point",
                        2,
                        breakPoint,
                        "for recruitment that has been impaired: the break of the segmented regression"
                                + (inside ? "" : ". It lies at the edge of the pairs' SSB, so they show no break")),
                new Candidate(
                        "Bloss",
                        5,
                        lowest.ssb().value(),
                        "for no sign of impaired recruitment: the lowest SSB, that of " + lowest.year()
                                + ". If SSB has varied little (type 6), it is Bpa"));
    }
}
