package sam.forecast.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import sam.api.Assessment;
import sam.api.Matrix;
import sam.api.Range;
import sam.api.data.Biology;
import sam.api.data.Covariate;
import sam.api.data.Fishery;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.result.Fit;
import sam.api.result.ForecastYear;
import sam.api.settings.AgreedPoint;
import sam.api.settings.Choice;
import sam.api.settings.FleetSettings;
import sam.api.settings.ForecastSettings;
import sam.api.settings.ModelSettings;
import sam.api.settings.ParameterRule;
import sam.api.settings.ReferencePointSettings;
import sam.api.settings.Target;
import sam.api.settings.YearTargets;
import sam.core.Sam;
import sam.core.fishing.RandomWalkFishing;
import sam.core.fishing.StepCorrelation;
import sam.core.smoothing.FixedSmoother;
import sam.forecast.Forecasts;

/** Small simulated stocks, fitted with their true sds so that tests know them. */
final class MadeUp {
    static final Range YEARS = new Range(2001, 2025);
    static final int LAST = YEARS.last();
    static final double M = 0.2;
    static final double RECRUITMENT_SD = 0.3;
    static final double SURVIVAL_SD = 0.1;
    static final double F_SD = 0.15;

    private static final Sam SAM = Sam.create().withThreads(1);
    private static final Choice CONSTANT = Choice.of("constant");

    Range ages = new Range(1, 5);
    List<String> fleets = List.of("Catch");
    double fBeforeSpawning;
    double landed = 0.7;
    double landingWeightFactor = 1;
    Matrix.Entries weights = MadeUp::weight;
    Matrix.Entries mortality = (year, age) -> M;
    List<Covariate> covariates = List.of();
    UnaryOperator<ModelSettings.Builder> model = settings -> settings;
    UnaryOperator<FleetSettings.Builder> fleet = settings -> settings;
    final Map<String, Double> fixed = new LinkedHashMap<>();

    static MadeUp with(Consumer<MadeUp> change) {
        MadeUp stock = new MadeUp();
        change.accept(stock);
        return stock;
    }

    static double weight(int year, int age) {
        return (age + 1) * (1 + 0.01 * (year - YEARS.first()));
    }

    /** The mean of the last five years. */
    static double futureWeight(int age) {
        return weight(LAST - 2, age);
    }

    static double maturity(int age) {
        return Math.min(0.95, 0.1 + 0.25 * age);
    }

    static List<YearTargets> targets(Object... kindsAndValues) {
        return IntStream.range(0, kindsAndValues.length / 2)
                .mapToObj(i -> YearTargets.of(
                        (Target.Kind) kindsAndValues[2 * i], ((Number) kindsAndValues[2 * i + 1]).doubleValue()))
                .toList();
    }

    static ReferencePointSettings given(Map<AgreedPoint, Double> points) {
        return new ReferencePointSettings(
                Optional.empty(), Optional.empty(), false, List.of(), List.of(), Optional.empty(), points);
    }

    static ForecastSettings.Builder deterministic() {
        return ForecastSettings.builder().deterministic(true);
    }

    static ForecastSettings.Builder draws(int count) {
        return ForecastSettings.builder().simulations(count);
    }

    static List<ForecastYear> run(Fit fit, ForecastSettings.Builder settings, List<YearTargets> targets) {
        return Forecasts.of(fit, settings.scenario("only", targets).build(), ReferencePointSettings.DEFAULT)
                .scenarios()
                .get("only");
    }

    Fit fit() {
        Table weight = Table.of(YEARS, ages, weights);
        Table numbers = Table.of(YEARS, ages, (year, age) -> 300.0 / (age + 1) / fleets.size());
        Fishery fishery = new Fishery(
                weight,
                new Table(YEARS, ages, weight.values().times(landingWeightFactor)),
                weight,
                Table.filled(YEARS, ages, landed),
                Table.filled(YEARS, ages, fBeforeSpawning));
        List<Fleet> all = new ArrayList<>();
        fleets.forEach(name -> all.add(Fleet.catches(name, numbers, fishery)));
        all.add(Fleet.survey("Survey", numbers, 0.5));
        Biology biology = new Biology(
                Table.of(YEARS, ages, mortality),
                weight,
                Table.of(YEARS, ages, (year, age) -> maturity(age)),
                Table.filled(YEARS, ages, 0));
        fixed.put("recruitment-sd." + ages.first(), RECRUITMENT_SD);
        fixed.put("survival-sd." + (ages.first() + 1) + "-" + ages.last(), SURVIVAL_SD);
        all.forEach(each -> fixed.put("observation-sd." + each.name() + "." + ages, 0.1));
        Choice walk = Choice.of(
                "random-walk",
                new RandomWalkFishing.Options(
                        List.of(),
                        Choice.of("fixed", new FixedSmoother.Options(List.of(F_SD))),
                        StepCorrelation.parse("0.8")));
        ModelSettings.Builder plain = ModelSettings.builder()
                .fbar(new Range(2, 4))
                .allFleets(FleetSettings.builder()
                        .fishing(walk)
                        .catchability(CONSTANT)
                        .sd(CONSTANT)
                        .build());
        Stock stock = new Stock("made up", all, biology, List.of(), covariates);
        List<ParameterRule> sds = rules(name -> name.contains("-sd.") && !name.startsWith("fishing"));
        Assessment data = SAM.simulate(
                        new Assessment(stock, plain.parameterRules(sds).build()), new Random(3))
                .assessment();
        FleetSettings each =
                fleet.apply(plain.build().fleet("Catch").toBuilder()).build();
        Fit fit = SAM.fit(new Assessment(
                data.stock(),
                model.apply(plain.allFleets(each).parameterRules(rules(name -> true)))
                        .build()));
        assertThat(fit.failure()).isEmpty();
        return fit;
    }

    private List<ParameterRule> rules(Predicate<String> chosen) {
        return fixed.keySet().stream()
                .filter(chosen)
                .map(name -> ParameterRule.fixed(name, fixed.get(name)))
                .toList();
    }
}
