package sam.testkit.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sam.api.Range;
import sam.api.data.Biology;
import sam.api.data.Fishery;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.distribution.Correlation;
import sam.api.distribution.MultivariateNormal;
import sam.api.distribution.Normal;
import sam.api.fishing.FishingProcess;
import sam.api.observation.ObservationVariance;
import sam.api.observation.StockYear;
import sam.api.process.Surface;
import sam.api.recruitment.Recruitment;
import sam.api.recruitment.RecruitmentErrors;
import sam.autodiff.Var;

/**
 * Simulates a stock with a catch fleet and two surveys. One part at a time is replaced by a plugin's formula; the rest
 * shares no code with the likelihood, so a fit to the data tests both.
 */
public final class Simulator {
    public static final Range YEARS = new Range(1981, 2020);
    public static final Range AGES = new Range(1, 6);
    public static final Range FBAR = new Range(3, 5);
    public static final String CATCH = "Catch";
    /** The survey whose catchability and spread can be replaced. */
    public static final String SURVEY = "Spring";

    public static final String OTHER_SURVEY = "Autumn";
    public static final String INDEX = "Index";
    public static final double INDEX_TIME = 0.4;
    public static final double INDEX_CATCHABILITY = 0.5;
    public static final double RECRUITS = 100_000;
    public static final double SSB = 100_000;

    private static final double RECRUITMENT_SD = 0.3;
    private static final double CURVE_SD = 0.12;
    private static final double DRIFT = 0.07;
    private static final double DEPLETION = 0.02;
    private static final double SURVIVAL_SD = 0.12;
    static final double OBSERVATION_SD = 0.15;
    private static final double FISHING_SD = 0.1;
    private static final double FISHING_CORRELATION = 0.6;
    private static final double NATURAL_MORTALITY = 0.2;
    private static final double LANDED = 0.8;
    private static final double SURVEY_TIME = 0.2;
    private static final double OTHER_SURVEY_TIME = 0.8;
    private static final double OTHER_CATCHABILITY = 0.05;

    private static final Table WEIGHT =
            Table.of(YEARS, AGES, (year, age) -> 4 * Math.pow(1 - Math.exp(-0.35 * age), 3));
    private static final Biology BIOLOGY = new Biology(
            Table.filled(YEARS, AGES, NATURAL_MORTALITY),
            WEIGHT,
            Table.of(YEARS, AGES, (year, age) -> 1 / (1 + Math.exp(-2.0 * (age - 3)))),
            Table.filled(YEARS, AGES, 0));
    private static final Fishery FISHERY =
            new Fishery(WEIGHT, WEIGHT, WEIGHT, Table.filled(YEARS, AGES, LANDED), Table.filled(YEARS, AGES, 0));

    /** The tables that a population needs, before anything is observed. */
    private static final Stock UNOBSERVED =
            new Stock("Simulated", List.of(Fleet.catches(CATCH, Table.filled(YEARS, AGES, 1), FISHERY)), BIOLOGY);

    private final Random random;
    private Recruitment.Curve recruitment = parents -> Var.of(Math.log(RECRUITS));
    private double recruitmentSd = RECRUITMENT_SD;
    private double firstRecruits = RECRUITS;
    private FishingProcess.Dynamics fishing = new Walk(DRIFT);
    private ObservationVariance.Spread spread = observation -> Var.of(OBSERVATION_SD);
    private IntToDoubleFunction logCatchability = Simulator::dome;
    private Surface drift = (year, age) -> Var.ZERO;
    private RecruitmentErrors.@Nullable Law errors;
    private @Nullable Var lastError;
    private @Nullable Function<StockYear, Var> indexMedian;
    private Function<StockYear, Var> indexSd = year -> Var.of(OBSERVATION_SD);

    public Simulator(long seed) {
        random = new Random(seed);
    }

    /** The survey's log catchability, unless it is replaced. */
    public static double dome(int age) {
        return -3 - 0.15 * (age - 4) * (age - 4);
    }

    /** Log F in the first year. */
    public static double firstLogF(int age) {
        return Math.log(0.3 / (1 + Math.exp(-1.5 * (age - 2))));
    }

    /** The stock then starts depleted and rebuilds, and its recruits stay near the curve, so that the data show the curve's shape. */
    public Simulator recruitment(Recruitment.Curve recruitment) {
        this.recruitment = recruitment;
        recruitmentSd = CURVE_SD;
        fishing = new Walk(0);
        firstRecruits = DEPLETION * RECRUITS;
        return this;
    }

    public Simulator fishing(FishingProcess.Dynamics fishing) {
        this.fishing = fishing;
        return this;
    }

    public Simulator spread(ObservationVariance.Spread spread) {
        this.spread = spread;
        return this;
    }

    public Simulator logCatchability(IntToDoubleFunction logCatchability) {
        this.logCatchability = logCatchability;
        return this;
    }

    /** What is added to the survey's log catchability. */
    public Simulator catchabilityDrift(Surface surface) {
        drift = surface;
        return this;
    }

    public Simulator recruitmentErrors(RecruitmentErrors.Law law) {
        errors = law;
        return this;
    }

    /** Adds an aggregated index that follows this quantity. */
    public Simulator index(Function<StockYear, Var> measure) {
        indexMedian = year -> measure.apply(year).times(INDEX_CATCHABILITY);
        return this;
    }

    /** Adds an aggregated index that has no catchability, and this sd. */
    public Simulator absoluteIndex(Function<StockYear, Var> measure, Function<StockYear, Var> sd) {
        indexMedian = measure;
        indexSd = sd;
        return this;
    }

    public SimulatedStock run() {
        List<Population> history = history();
        IntFunction<Population> in = year -> history.get(year - YEARS.first());
        Table catches =
                Table.of(YEARS, AGES, (year, age) -> noisy(in.apply(year).caught(age), OBSERVATION_SD));
        Table survey = Table.of(YEARS, AGES, (year, age) -> {
            Var expected = in.apply(year)
                    .numbers(age, SURVEY_TIME)
                    .times(drift.at(year, age)
                            .plus(logCatchability.applyAsDouble(age))
                            .exp());
            return noisy(
                    expected,
                    spread.sd(new Sample(year, age, expected.log(), false)).value());
        });
        Table other = Table.of(
                YEARS,
                AGES,
                (year, age) -> noisy(
                        in.apply(year).numbers(age, OTHER_SURVEY_TIME).times(OTHER_CATCHABILITY), OBSERVATION_SD));
        List<Fleet> fleets = new ArrayList<>(List.of(
                Fleet.catches(CATCH, catches, FISHERY),
                Fleet.survey(SURVEY, survey, SURVEY_TIME),
                Fleet.survey(OTHER_SURVEY, other, OTHER_SURVEY_TIME)));
        Function<StockYear, Var> measured = indexMedian;
        if (measured != null) {
            Table index = Table.of(
                    YEARS,
                    Range.of(Fleet.NO_AGE),
                    (year, age) -> noisy(
                            measured.apply(in.apply(year)),
                            indexSd.apply(in.apply(year)).value()));
            fleets.add(Fleet.survey(INDEX, index, INDEX_TIME));
        }
        return new SimulatedStock(new Stock(UNOBSERVED.name(), fleets, BIOLOGY), history);
    }

    private List<Population> history() {
        List<Var> states = Arrays.stream(fishing.start(Simulator::firstLogF))
                .mapToObj(Var::of)
                .toList();
        List<Population> history = new ArrayList<>();
        history.add(new Population(UNOBSERVED, YEARS.first(), firstNumbers(), fishingByAge(YEARS.first(), states)));
        for (int year = YEARS.first() + 1; year <= YEARS.last(); year++) {
            states = fishing.next(year, states)
                    .transform(states.stream()
                            .map(state -> Var.of(random.nextGaussian()))
                            .toList());
            history.add(new Population(
                    UNOBSERVED, year, numbersAfter(history.get(history.size() - 1)), fishingByAge(year, states)));
        }
        return List.copyOf(history);
    }

    private List<Var> fishingByAge(int year, List<Var> states) {
        return AGES.toList().stream()
                .map(age -> fishing.ages().contains(age)
                        ? fishing.logF(year, age, states).exp()
                        : Var.ZERO)
                .toList();
    }

    private List<Var> firstNumbers() {
        return AGES.toList().stream()
                .map(age -> Var.of(firstRecruits * Math.exp(-0.45 * (age - 1))))
                .toList();
    }

    private List<Var> numbersAfter(Population last) {
        List<Var> numbers = new ArrayList<>();
        Parents parents = new Parents(
                last.year() + 1, last.ssb(), last.numbers(AGES.first()).log());
        Var sd = Var.of(recruitmentSd);
        Normal law = errors == null
                ? new Normal(Var.ZERO, sd)
                : lastError == null ? errors.first(sd) : errors.next(sd, lastError);
        lastError = law.mean().plus(law.sd().times(random.nextGaussian()));
        numbers.add(recruitment.logRecruits(parents).exp().times(lastError.exp()));
        for (int age = AGES.first() + 1; age <= AGES.last(); age++) {
            Var stayers = age == AGES.last() ? last.numbers(age, 1) : Var.ZERO;
            numbers.add(Var.of(noisy(last.numbers(age - 1, 1).plus(stayers), SURVIVAL_SD)));
        }
        return List.copyOf(numbers);
    }

    private double noisy(Var median, double sd) {
        return median.value() * Math.exp(sd * random.nextGaussian());
    }

    /** A random walk whose drift turns after half of the years. The two oldest ages share a state. */
    private record Walk(double drift) implements FishingProcess.Dynamics {
        private static final int STATES = AGES.size() - 1;

        @Override
        public List<Integer> ages() {
            return AGES.toList();
        }

        @Override
        public double[] start(IntToDoubleFunction roughLogF) {
            return IntStream.range(0, STATES)
                    .mapToDouble(i -> roughLogF.applyAsDouble(AGES.first() + i))
                    .toArray();
        }

        @Override
        public Var logF(int age, List<Var> states) {
            return states.get(Math.min(age - AGES.first(), STATES - 1));
        }

        @Override
        public MultivariateNormal next(int year, List<Var> previous) {
            double step = year - YEARS.first() < YEARS.size() / 2 ? drift : -drift;
            return new MultivariateNormal(
                    previous.stream().map(state -> state.plus(step)).toList(),
                    Collections.nCopies(STATES, Var.of(FISHING_SD)),
                    Correlation.ar1(STATES, Var.of(FISHING_CORRELATION)));
        }
    }
}
