package sam.api.checks;

import java.util.List;
import java.util.Optional;
import sam.api.Range;
import sam.api.data.Table;

/** Finds a survey whose strong and weak year classes are one off from the catch's, as a wrong header makes them. */
final class Alignment {
    private static final int FEWEST_CELLS = 40;
    private static final double LEAST_CORRELATION = 0.5;
    private static final double GAIN = 0.3;

    private Alignment() {}

    static Optional<Slip> of(Sheet survey, Sheet catches) {
        Table own = contrasts(survey.logs());
        Table other = contrasts(catches.logs());
        double asGiven = correlation(own, other, 0);
        for (int step : List.of(-1, 1)) {
            double moved = correlation(own, other, step);
            if (moved > LEAST_CORRELATION && moved > asGiven + GAIN) {
                Range years =
                        new Range(survey.years().first() + step, survey.years().last() + step);
                return Optional.of(new Slip(
                        List.of(survey, catches),
                        List.of(),
                        "the year classes of " + survey.name() + " in " + survey.years() + " at ages " + survey.ages()
                                + " are one off from those of " + catches.name(),
                        "check both headers: the survey's years should probably be " + years + ", or its ages one "
                                + (step > 0 ? "lower" : "higher")));
            }
        }
        return Optional.empty();
    }

    /** How much stronger each year class is than the one before it at the same age, less the year's own change. */
    private static Table contrasts(Table logs) {
        Table steps = Table.of(logs.years(), logs.ages(), (year, age) -> logs.get(year, age) - logs.get(year - 1, age));
        double[] levels = Robust.each(logs.years())
                .mapToDouble(year -> Robust.median(logs.ages(), age -> steps.get(year, age)))
                .toArray();
        return Table.of(
                logs.years(),
                logs.ages(),
                (year, age) -> steps.get(year, age) - levels[year - logs.years().first()]);
    }

    private static double correlation(Table own, Table other, int step) {
        double products = 0;
        double ownSquares = 0;
        double otherSquares = 0;
        int cells = 0;
        for (int year : own.years()) {
            for (int age : own.ages()) {
                // The tanh keeps a few wild cells from deciding.
                double x = Math.tanh(own.get(year, age));
                double y = Math.tanh(other.get(year + step, age));
                if (!Double.isNaN(x + y)) {
                    products += x * y;
                    ownSquares += x * x;
                    otherSquares += y * y;
                    cells++;
                }
            }
        }
        return cells < FEWEST_CELLS ? Double.NaN : products / Math.sqrt(ownSquares * otherSquares);
    }
}
