package sam.integration.slips;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import sam.api.InputException;
import sam.api.Range;
import sam.api.result.Fit;
import sam.core.Sam;
import sam.integration.slips.NoisyStock.Part;

/** Corrupts simulated stocks at random, and counts how many of the corruptions that matter are caught. */
class CorruptionTest {
    private static final int STOCKS = Integer.getInteger("sam.corruptedStocks", 6);
    private static final int DRAWS = 120;
    private static final Sam SAM = Sam.create().withThreads(1);

    private record Corruption(String name, NoisyStock stock) {}

    @Test
    void cleanStocksRaiseNoWarning() {
        for (int seed = 1; seed <= 100; seed++) {
            assertThat(NoisyStock.of(seed).slips()).as("seed %d", seed).isEmpty();
        }
    }

    /** A value that is refused has no SSB, so it is counted apart, and the share is of those that are fitted. */
    @Test
    void nineteenInTwentyCorruptionsThatMoveSsbAreWarnedOf() {
        int refused = 0;
        int moving = 0;
        List<String> missed = new ArrayList<>();
        for (int seed = 1; seed <= STOCKS; seed++) {
            NoisyStock clean = NoisyStock.of(seed);
            Fit right = SAM.fit(clean.assessment());
            assertThat(right.failure()).isEmpty();
            Random random = new Random(-seed);
            for (int draw = 0; draw < DRAWS; draw++) {
                Corruption corruption = draw(clean, random);
                Fit fit;
                try {
                    fit = SAM.refit(right, corruption.stock().assessment());
                } catch (InputException e) {
                    refused++;
                    continue;
                }
                if (!(Math.abs(ssb(fit) / ssb(right) - 1) <= 0.1)) {
                    moving++;
                    if (Collections.disjoint(fit.warnings(), corruption.stock().slips())) {
                        missed.add("seed " + seed + ": " + corruption.name());
                    }
                }
            }
        }
        System.out.printf(
                "%d corruptions: %d refused, %d moved SSB by more than 10%%, and %d of those passed in silence %s%n",
                STOCKS * DRAWS, refused, moving, missed.size(), missed);
        assertThat(moving).isGreaterThanOrEqualTo(40);
        assertThat(missed).hasSizeLessThanOrEqualTo(moving / 20);
    }

    private static double ssb(Fit fit) {
        return fit.year(NoisyStock.YEARS.last()).ssb().value();
    }

    /**
     * Draws the table, the kind of slip and the age evenly; the index has no ages to shift. Half of the draws are kept to
     * the last two years, since few earlier slips move the final SSB.
     */
    private static Corruption draw(NoisyStock clean, Random random) {
        Part part = Part.values()[random.nextInt(Part.values().length)];
        int kind = random.nextInt(part == Part.EGGS ? 4 : 5);
        Range ages = clean.get(part).ages();
        int last = NoisyStock.YEARS.last();
        int year = random.nextInt(
                random.nextBoolean() ? last - 1 : NoisyStock.YEARS.first() + (kind == 3 ? 1 : 0), last + 1);
        int age = random.nextInt(ages.first(), ages.last() + 1);
        String where = part + " in " + year;
        if (kind == 3) {
            return new Corruption(where + " repeated", clean.repeated(part, year));
        }
        if (kind == 4) {
            int step = random.nextBoolean() ? 1 : -1;
            return new Corruption(where + " shifted by " + step, clean.shifted(part, year, step, random.nextBoolean()));
        }
        double factor = List.of(10.0, 0.1, 1000.0).get(kind);
        return new Corruption(
                where + " at age " + age + " times " + factor,
                clean.times(part, Range.of(year), Range.of(age), factor));
    }
}
