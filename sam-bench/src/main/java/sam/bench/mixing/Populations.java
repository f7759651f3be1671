package sam.bench.mixing;

import java.util.List;
import java.util.random.RandomGenerator;
import sam.api.Range;

/** The true numbers and F of two stocks. */
final class Populations {
    static final List<String> STOCKS = List.of("offshore", "coastal");
    static final Range YEARS = new Range(1995, 2024);
    static final Range AGES = new Range(1, 6);
    static final double RECRUITMENT_RHO = 0.6;
    static final double SURVIVAL_RHO = 0.5;
    static final double SURVIVAL_SD = 0.15;
    static final double WALK_SD = 0.12;
    static final double RATIO = 0.7;
    static final double RATIO_PER_AGE = 0.1;
    static final double RATIO_PER_DECADE = 0.15;
    static final double M = 0.2;

    private static final double[] RECRUITS = {60_000, 35_000};
    private static final double RECRUITMENT_SD = 0.5;
    private static final double FISHING_SD = 0.1;
    private static final double FISHING_RHO = 0.8;

    private final MixingCase kind;
    private final RandomGenerator random;

    /** By stock, year and age, each from 0. */
    private final double[][][] numbers = new double[2][YEARS.size()][AGES.size()];

    private final double[][][] logF = new double[2][YEARS.size()][AGES.size()];

    Populations(MixingCase kind, RandomGenerator random) {
        this.kind = kind;
        this.random = random;
        fish(logF[0], 0.55);
        if (kind.walks() || kind == MixingCase.SMOOTH) {
            follow();
        } else {
            fish(logF[1], 0.35);
        }
        for (int y = 0; y < YEARS.size(); y++) {
            for (int a = 0; a < AGES.size(); a++) {
                double rho = kind != MixingCase.CORRELATED ? 0 : a == 0 ? RECRUITMENT_RHO : SURVIVAL_RHO;
                double first = random.nextGaussian();
                double[] errors = {first, rho * first + Math.sqrt(1 - rho * rho) * random.nextGaussian()};
                for (int s = 0; s < 2; s++) {
                    numbers[s][y][a] =
                            expected(s, y, a) * Math.exp((a == 0 ? RECRUITMENT_SD : SURVIVAL_SD) * errors[s]);
                }
            }
        }
    }

    static double weight(int stock, int age) {
        return (stock == 0 ? 5 : 4) * Math.pow(1 - Math.exp(-0.35 * age), 3);
    }

    static double maturity(int stock, int age) {
        return 1 / (1 + Math.exp(-2 * (age - (stock == 0 ? 3.2 : 2.6))));
    }

    /** The numbers at a time of the year. */
    double numbers(int stock, int year, int age, double time) {
        return numbers[stock][year - YEARS.first()][age - 1] * Math.exp(-time * (fishing(stock, year, age) + M));
    }

    double caught(int stock, int year, int age) {
        double fishing = fishing(stock, year, age);
        return (numbers(stock, year, age, 0) - numbers(stock, year, age, 1)) * fishing / (fishing + M);
    }

    double ssb(int stock, int year) {
        return AGES.toList().stream()
                .mapToDouble(age -> numbers(stock, year, age, 0) * weight(stock, age) * maturity(stock, age))
                .sum();
    }

    private double fishing(int stock, int year, int age) {
        return Math.exp(logF[stock][year - YEARS.first()][age - 1]);
    }

    private double expected(int s, int y, int a) {
        if (y == 0 || a == 0) {
            return RECRUITS[s] * Math.exp(-0.5 * a);
        }
        int before = YEARS.first() + y - 1;
        return numbers(s, before, a, 1) + (a + 1 == AGES.last() ? numbers(s, before, a + 1, 1) : 0);
    }

    /** A random walk with steps that are correlated over age. The two oldest ages share theirs. */
    private void fish(double[][] log, double level) {
        int last = AGES.size() - 1;
        for (int y = 0; y < YEARS.size(); y++) {
            double step = 0;
            for (int a = 0; a < last; a++) {
                step = a == 0
                        ? random.nextGaussian()
                        : FISHING_RHO * step + Math.sqrt(1 - FISHING_RHO * FISHING_RHO) * random.nextGaussian();
                log[y][a] =
                        y == 0 ? Math.log(level / (1 + Math.exp(-1.5 * (a - 1)))) : log[y - 1][a] + FISHING_SD * step;
            }
            log[y][last] = log[y][last - 1];
        }
    }

    private void follow() {
        double walk = 0;
        for (int y = 0; y < YEARS.size(); y++) {
            walk += y > 0 && kind.walks() ? WALK_SD * random.nextGaussian() : 0;
            for (int a = 0; a < AGES.size(); a++) {
                double smooth = kind.walks() ? 0 : RATIO_PER_AGE * a + RATIO_PER_DECADE * y / 10;
                logF[1][y][a] = logF[0][y][a] + Math.log(RATIO) + walk + smooth;
            }
        }
    }
}
