package sam.forecast.internal.refpoints;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sam.api.InputException;
import sam.autodiff.Var;

/** Runs stocks with process errors from the unfished equilibrium, and keeps the last quarter of the years. For one thread. */
final class Projection {
    /** The amounts in every kept year of every stock. */
    static final class Sample {
        final double[] ssb;
        final double[] yield;
        final double[] recruits;

        private final int stocks;

        private Sample(int stocks, int years) {
            this.stocks = stocks;
            int size = stocks * years;
            ssb = new double[size];
            yield = new double[size];
            recruits = new double[size];
        }

        /** False if log SSB moves by over 0.05 between the halves of the kept years, and by over 4 standard errors. */
        boolean hasSettled() {
            int years = ssb.length / stocks;
            int half = years / 2;
            double[] drifts = IntStream.range(0, stocks)
                    .mapToDouble(
                            stock -> meanLogSsb((stock + 1) * years - half, half) - meanLogSsb(stock * years, half))
                    .toArray();
            double mean = Arrays.stream(drifts).sum() / stocks;
            double squares = Arrays.stream(drifts)
                    .map(drift -> (drift - mean) * (drift - mean))
                    .sum();
            return Math.abs(mean) <= Math.max(0.05, 4 * Math.sqrt(squares / stocks / Math.max(1, stocks - 1)));
        }

        private double meanLogSsb(int from, int count) {
            return Arrays.stream(ssb, from, from + count)
                            .map(each -> Math.log(Math.max(each, Double.MIN_NORMAL)))
                            .sum()
                    / count;
        }
    }

    private final Futures futures;
    private final @Nullable RecruitmentCurve curve;
    private final double lowestSsb;
    private final boolean plusGroup;
    private final int last;
    private final double[] naturalMortality;
    private final double[] spawningWeight;
    private final double[] selectivity;
    private final double[] beforeSpawning;
    private final double[] weighted;
    private final double[] unfished;

    private final double[] numbers;
    private final double[] surviving;
    private final double[] ssbPerFish;
    private final double[] yieldPerFish;
    private double fbar = Double.NaN;

    private Projection(
            Schedule schedule, Futures futures, @Nullable RecruitmentCurve curve, double recruits, double lowestSsb) {
        this.futures = futures;
        this.curve = curve;
        this.lowestSsb = lowestSsb;
        plusGroup = schedule.plusGroup();
        last = schedule.ages().size() - 1;
        naturalMortality = values(schedule, Schedule.Age::naturalMortality);
        spawningWeight = values(schedule, Schedule.Age::spawningWeight);
        selectivity = values(schedule, Schedule.Age::selectivity);
        beforeSpawning = values(schedule, Schedule.Age::beforeSpawning);
        weighted = values(schedule, Schedule.Age::weighted);
        unfished = schedule.numbers(0).stream()
                .mapToDouble(each -> each.value() * recruits)
                .toArray();
        numbers = new double[last + 1];
        surviving = new double[last + 1];
        ssbPerFish = new double[last + 1];
        yieldPerFish = new double[last + 1];
    }

    /** Of a stock that has an equilibrium. */
    static Projection of(Equilibrium stock, Futures futures) {
        return new Projection(
                stock.schedule(),
                futures,
                stock.curve(),
                stock.recruits(0).value(),
                Math.exp(stock.replacement().lowest()));
    }

    /** With exactly one recruit a year. */
    static Projection perRecruit(Schedule schedule, Futures futures) {
        return new Projection(schedule, futures, null, 1, 0);
    }

    /**
     * Fishes at an F that falls in proportion to SSB below a trigger. That SSB is the one that the full F would leave.
     *
     * @param trigger zero for a constant F
     */
    Sample run(double target, double trigger) {
        int years = futures.years();
        int kept = years / 4;
        Sample sample = new Sample(futures.stocks(), kept);
        int lag = curve == null ? 1 : curve.lag();
        double[] history = new double[lag + years];
        fishAt(0);
        Arrays.fill(history, total(unfished, ssbPerFish));
        fishAt(target);
        double[] atFullF = ssbPerFish.clone();
        int next = 0;
        for (int stock = 0; stock < futures.stocks(); stock++) {
            System.arraycopy(unfished, 0, numbers, 0, numbers.length);
            for (int year = 0; year < years; year++) {
                double previous = numbers[0];
                double error = futures.numbers(stock, year, 0);
                if (lag > 0) {
                    numbers[0] = recruits(history[year], previous, error);
                }
                double cut = trigger > 0 ? Math.min(1, total(numbers, atFullF) / trigger) : 1;
                fishAt(target * cut * futures.advice(stock, year));
                if (lag == 0) {
                    recruitFromOwnYear(previous, error);
                }
                history[lag + year] = total(numbers, ssbPerFish);
                if (year >= years - kept) {
                    sample.ssb[next] = history[lag + year];
                    sample.yield[next] =
                            futures.withinYear() ? yieldWithErrors(stock, year) : total(numbers, yieldPerFish);
                    sample.recruits[next++] = numbers[0];
                }
                survive(stock, year);
            }
        }
        return sample;
    }

    /** Below the lowest SSB that describes the curve, recruits are in proportion to SSB. */
    private double recruits(double ssb, double previous, double error) {
        if (curve == null) {
            return 1;
        }
        double held = Math.max(ssb, lowestSsb);
        double recruits = Math.exp(curve.logRecruits(held, Math.log(Math.max(previous, Double.MIN_NORMAL))))
                * error
                * (ssb / held);
        if (!Double.isFinite(recruits)) {
            throw new InputException(
                    "in the long-term simulation, an SSB of " + ssb + " gives " + recruits + " recruits");
        }
        return recruits;
    }

    /** Fish that recruit at age 0 can count in the SSB that spawns them. */
    private void recruitFromOwnYear(double previous, double error) {
        for (int round = 0; round < 200; round++) {
            double before = numbers[0];
            numbers[0] = recruits(total(numbers, ssbPerFish), previous, error);
            if (spawningWeight[0] == 0 || Math.abs(numbers[0] - before) <= 1e-8 * before + Double.MIN_NORMAL) {
                return;
            }
        }
        throw new InputException("in the long-term simulation, the recruits that count in their own SSB do not settle");
    }

    private void fishAt(double f) {
        if (f == fbar) {
            return;
        }
        fbar = f;
        for (int a = 0; a <= last; a++) {
            double z = naturalMortality[a] + f * selectivity[a];
            surviving[a] = Math.exp(-z);
            ssbPerFish[a] = spawningWeight[a] * (beforeSpawning[a] == 0 ? 1 : Math.exp(-f * beforeSpawning[a]));
            yieldPerFish[a] = f * weighted[a] * dyingPerMortality(z, surviving[a]);
        }
    }

    /** The two oldest ages share the plus group's error. Without a plus group, the oldest has none. */
    private double yieldWithErrors(int stock, int year) {
        double sum = 0;
        for (int a = 0; a <= last; a++) {
            double error =
                    a < last || (plusGroup && last > 0) ? futures.numbers(stock, year, Math.min(a + 1, last)) : 1;
            double z = naturalMortality[a] + fbar * selectivity[a] - Math.log(error);
            sum += numbers[a] * fbar * weighted[a] * dyingPerMortality(z, surviving[a] * error);
        }
        return sum;
    }

    /** Leaves the recruits as they are, since next year's can depend on them. */
    private void survive(int stock, int year) {
        for (int a = last; a > 0; a--) {
            double staying = plusGroup && a == last ? numbers[a] * surviving[a] : 0;
            numbers[a] = (numbers[a - 1] * surviving[a - 1] + staying) * futures.numbers(stock, year, a);
        }
    }

    private static double dyingPerMortality(double z, double survivingShare) {
        return Math.abs(z) < 1e-5 ? 1 - z / 2 : (1 - survivingShare) / z;
    }

    private static double total(double[] fish, double[] perFish) {
        double sum = 0;
        for (int a = 0; a < fish.length; a++) {
            sum += fish[a] * perFish[a];
        }
        return sum;
    }

    private static double[] values(Schedule schedule, Function<Schedule.Age, Var> part) {
        return schedule.ages().stream().map(part).mapToDouble(Var::value).toArray();
    }
}
