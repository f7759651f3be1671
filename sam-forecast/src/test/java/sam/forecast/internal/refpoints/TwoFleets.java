package sam.forecast.internal.refpoints;

import java.util.List;
import java.util.Random;
import sam.api.Matrix;
import sam.api.Range;
import sam.api.data.Biology;
import sam.api.data.Fishery;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.settings.Choice;
import sam.api.settings.FleetSettings;
import sam.api.settings.ModelSettings;

/** A simulated stock with two catch fleets, and a model for it. */
public final class TwoFleets {
    static final Range YEARS = new Range(1991, 2020);
    static final Range AGES = new Range(1, 3);
    static final Choice CONSTANT = Choice.of("constant");

    private TwoFleets() {}

    public static ModelSettings.Builder settings(boolean plusGroup) {
        return ModelSettings.builder()
                .fbar(AGES)
                .recruitment(CONSTANT)
                .allFleets(FleetSettings.builder()
                        .catchability(CONSTANT)
                        .sd(CONSTANT)
                        .plusGroup(plusGroup)
                        .build());
    }

    /** One true history with steady F, observed with noise. */
    public static Stock simulated(boolean plusGroup) {
        Random random = new Random(1);
        double[][] numbers = new double[YEARS.size() + 1][];
        double[][] catches = new double[YEARS.size()][3];
        numbers[0] = new double[] {1000, 600, 600};
        for (int y = 0; y < YEARS.size(); y++) {
            double[] left = new double[3];
            for (int a = 0; a < 3; a++) {
                double f = 0.15 * (a + 1) * Math.exp(0.4 * Math.sin(y / (2.0 + a)));
                left[a] = numbers[y][a] * Math.exp(-f - 0.2);
                catches[y][a] = (numbers[y][a] - left[a]) * f / (f + 0.2);
            }
            numbers[y + 1] = new double[] {
                1000 * noise(random, 0.4),
                left[0] * noise(random, 0.1),
                (left[1] + (plusGroup ? left[2] : 0)) * noise(random, 0.1)
            };
        }
        Matrix.Entries caught = (year, age) -> catches[year - YEARS.first()][age - 1] * noise(random, 0.1);
        return new Stock(
                "simulated",
                List.of(
                        Fleet.catches("Nets", Table.of(YEARS, Range.of(1), caught), fishery(0.8, 0.9, 0.1)),
                        Fleet.catches("Trawls", Table.of(YEARS, new Range(2, 3), caught), fishery(2, 2.5, 0.4)),
                        Fleet.survey(
                                "Survey",
                                Table.of(
                                        YEARS,
                                        AGES,
                                        (year, age) -> numbers[year - YEARS.first()][age - 1] * noise(random, 0.1)),
                                0)),
                new Biology(
                        Table.filled(YEARS, AGES, 0.2),
                        Table.of(YEARS, AGES, (year, age) -> age * (1 + 0.01 * (year - YEARS.first()))),
                        Table.of(YEARS, AGES, (year, age) -> 0.25 * age),
                        Table.filled(YEARS, AGES, 0.5)));
    }

    private static Fishery fishery(double catchWeight, double landingWeight, double beforeSpawning) {
        Table caught = Table.of(YEARS, AGES, (year, age) -> catchWeight * age);
        return new Fishery(
                caught,
                Table.of(YEARS, AGES, (year, age) -> landingWeight * age),
                caught,
                Table.filled(YEARS, AGES, 0.7),
                Table.filled(YEARS, AGES, beforeSpawning));
    }

    private static double noise(Random random, double sd) {
        return Math.exp(sd * random.nextGaussian());
    }
}
