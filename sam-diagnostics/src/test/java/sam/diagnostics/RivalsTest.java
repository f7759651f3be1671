package sam.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import sam.api.result.ByStock;
import sam.api.result.Estimate;
import sam.api.result.YearSummary;
import sam.core.Rival;

class RivalsTest {
    @Test
    void aRivalIsWithinTwoUnitsAndDiffersByATenthInSomeYearOfSomeStock() {
        Refit fit = end(100, 50);
        Map<String, List<Refit>> runs = new LinkedHashMap<>();
        runs.put("a", List.of(end(101.9, 50), end(102.1, 5), end(99, 54), end(100.5, 50)));
        runs.put("b", List.of(end(101.9, 100), end(102.1, 5), end(99, 46), end(100.5, 44)));

        Map<Integer, Rival> rivals = Jitter.rivals(Jitter.of(List.of(fit, fit), new ByStock<>(runs, Optional.empty())));

        assertThat(rivals).containsOnlyKeys(3, 4);
        assertThat(rivals.get(3)).isEqualTo(new Rival(100.5, 0.5, "b", 2000, 0.88, 1));
        assertThat(Rival.warning(List.copyOf(rivals.values())).orElseThrow())
                .endsWith(
                        "101.90 (1.90 worse), the SSB of b is 2 times the fit's in 2000, and 1.00 times in the last year");
    }

    private static Refit end(double objective, double firstSsb) {
        return new Refit(objective, List.of(year(2000, firstSsb), year(2001, 70)), Optional.empty(), List.of());
    }

    private static YearSummary year(int year, double ssb) {
        return new YearSummary(
                year, Estimate.NONE, new Estimate(ssb, ssb, ssb), Estimate.NONE, Estimate.NONE, Estimate.NONE);
    }
}
