package sam.integration.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static sam.integration.model.Stocks.AGES;
import static sam.integration.model.Stocks.CONSTANT;
import static sam.integration.model.Stocks.M;
import static sam.integration.model.Stocks.SAM;
import static sam.integration.model.Stocks.TRUTH;
import static sam.integration.model.Stocks.YEARS;
import static sam.integration.model.Stocks.assertRefused;
import static sam.integration.model.Stocks.fit;
import static sam.integration.model.Stocks.fixed;
import static sam.integration.model.Stocks.own;
import static sam.integration.model.Stocks.parameter;
import static sam.integration.model.Stocks.rules;
import static sam.integration.model.Stocks.settings;
import static sam.integration.model.Stocks.simulated;
import static sam.integration.model.Stocks.values;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import sam.api.Assessment;
import sam.api.Range;
import sam.api.data.Biology;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.distribution.MultivariateNormal;
import sam.api.fishing.FishingProcess;
import sam.api.observation.IndexMeasure;
import sam.api.observation.StockYear;
import sam.api.plugin.Description;
import sam.api.plugin.ExtensionPoint;
import sam.api.plugin.NoOptions;
import sam.api.plugin.Scale;
import sam.api.process.Drift;
import sam.api.process.Surface;
import sam.api.result.DerivedValue;
import sam.api.result.Fit;
import sam.api.result.ParameterEstimate;
import sam.api.settings.Centre;
import sam.api.settings.Choice;
import sam.api.settings.FleetKeys;
import sam.api.settings.ModelKeys;
import sam.api.settings.ModelSettings;
import sam.api.settings.ParameterRule;
import sam.api.settings.Prior;
import sam.autodiff.Var;
import sam.core.Components;
import sam.core.FittedModel;
import sam.core.Sam;
import sam.core.process.AgeYearAr1Drift;
import sam.core.projection.Draws;
import sam.core.projection.Dynamics;
import sam.core.projection.Future;
import sam.core.projection.ProjectedYear;
import sam.core.projection.Projection;
import sam.core.projection.RandomStreams;
import sam.core.projection.SteadyState;
import sam.diagnostics.Batch;
import sam.diagnostics.Profile;
import sam.forecast.refpoints.ReferencePoints;
import sam.testkit.internal.StandInModel;

/** The processes against values that are worked out by hand, or by another route. */
class DriftsAndPriorsTest {
    private static final Stock STOCK = simulated();
    private static final Optional<Choice> AR1 = Optional.of(Choice.of("ar1"));
    private static final String SCALE = "natural-mortality-scale.1-5";
    private static final String M_DRIFT = "natural-mortality-drift.sd=0.4 natural-mortality-drift.correlation=0.7";
    private static final int LAST = YEARS.last();

    @Test
    void aPriorAddsItsDensityEvenToAFixedParameter() {
        Fit without = fit(fixed(STOCK, scaled(), SCALE + "=1.5"));
        Fit with = fit(withRule(new ParameterRule(SCALE, 1.5, null, null, null, new Prior(1.2, 0.2), "")));

        assertThat(with.objective() - without.objective())
                .isCloseTo(
                        0.5 * Math.pow(Math.log(1.5 / 1.2) / 0.2, 2) + Math.log(0.2 * Math.sqrt(2 * Math.PI)),
                        within(1e-9));
        assertThat(without.aic()).isPresent();
        assertThat(with.aic()).isEmpty();
    }

    @Test
    void aProfileKeepsThePrior() {
        Fit fit = fit(withRule(ParameterRule.prior(SCALE, new Prior(1, 0.01))));
        double top = parameter(fit, SCALE).estimate().high();
        Profile profile = Profile.ofParameter(
                fit, SCALE, new Profile.Grid(OptionalDouble.of(0.99), OptionalDouble.of(top), 3), Batch.of(SAM));

        // Two standard errors from the estimate, a near-quadratic objective has risen by 2.
        assertThat(profile.points().get(profile.points().size() - 1).rise()).isCloseTo(2, within(0.01));
    }

    @Test
    void aScaleOnMIsAScaledTableInTheFitTheForecastAndTheReferencePoints() {
        Fit scaled = fit(fixed(STOCK, scaled(), SCALE + "=1.5"));
        Fit table = fit(fixed(withM(1.5 * M), settings(), ""));

        assertThat(scaled.objective()).isCloseTo(table.objective(), within(1e-8));
        assertThat(ahead(scaled, 4, StockYear::ssb)).isCloseTo(ahead(table, 4, StockYear::ssb), within(1e-5));
        assertThat(f01(scaled)).isCloseTo(f01(table), within(1e-5));
    }

    @Test
    void aDriftOfMFadesInAForecastAndIsAveragedInReferencePoints() {
        Fit fit = fit(fixed(STOCK, settings().set(ModelKeys.NATURAL_MORTALITY_DRIFT, AR1), M_DRIFT));
        double last = derived(fit, "natural-mortality-drift.deviation", LAST)
                .estimate()
                .value();
        Function<StockYear, Var> m =
                year -> year.logNumbers(2).minus(year.numbers(2, 1).log()).minus(year.fishingMortality(2));

        assertThat(Math.abs(last)).isGreaterThan(1e-3);
        assertThat(derived(fit, "natural-mortality", LAST).estimate().value())
                .isCloseTo(M * Math.exp(last), within(1e-12));
        assertThat(ahead(fit, 3, m)).isCloseTo(M * Math.exp(last * Math.pow(0.7, 3)), within(1e-10));

        Range recent = new Range(LAST - 4, LAST);
        FittedModel model = FittedModel.of(fit);
        StockYear steady = SteadyState.of(Dynamics.of(model), model.nameOf(fit), recent, recent)
                .perRecruit(Var.of(0.3));
        assertThat(m.apply(steady).value())
                .isCloseTo(
                        recent.toList().stream()
                                .mapToDouble(year -> derived(fit, "natural-mortality", year)
                                        .estimate()
                                        .value())
                                .average()
                                .orElseThrow(),
                        within(1e-12));
    }

    @Test
    void aRecruitmentErrorFadesInAForecast() {
        Fit fit = fit(
                fixed(STOCK, settings().set(ModelKeys.RECRUITMENT_ERRORS, AR1), "recruitment-errors.correlation=0.6"));
        double error = Math.log(fit.numbers().get(LAST, 1) / 1000);

        assertThat(Math.abs(error)).isGreaterThan(0.01);
        assertThat(ahead(fit, 3, year -> year.logNumbers(1)))
                .isCloseTo(Math.log(1000) + error * Math.pow(0.6, 3), within(1e-10));
    }

    @Test
    void theCurveIsTheMeanOfCorrelatedRecruitsIfThatIsAskedFor() {
        Fit fit = fit(fixed(
                STOCK,
                settings().recruitmentCentre(Centre.MEAN).set(ModelKeys.RECRUITMENT_ERRORS, AR1),
                "recruitment-errors.correlation=0.7"));
        double[] logs = project(
                fit, 25, new Draws(new RandomStreams(1), 20_000, Draws.Errors.PROCESS), year -> year.logNumbers(1));
        double variance = 0.4 * 0.4 / (1 - 0.7 * 0.7);

        assertThat(DoubleStream.of(logs).map(Math::exp).average().orElseThrow()).isCloseTo(1000, within(15.0));
        assertThat(DoubleStream.of(logs)
                        .map(log -> Math.pow(log - Math.log(1000) + variance / 2, 2))
                        .average()
                        .orElseThrow())
                .isCloseTo(variance, within(0.01));
    }

    /** The field is linear in its standard normal innovations, so its covariance is the sum over them of products of responses. */
    @Test
    void theAgeYearFieldHasTheStatedCovariance() {
        List<Integer> ages = List.of(1, 2, 4);
        Map<String, Double> truth = values("sd=0.3 age-correlation=0.6 year-correlation=-0.4");
        double covariance = 0;
        for (int year = 2018; year <= 2020; year++) {
            for (int age : ages) {
                String shocked = "deviation." + year + "." + age;
                Surface d = new AgeYearAr1Drift()
                        .define(
                                new AgeYearAr1Drift.Options(null, null, null),
                                new StandInModel(
                                                SAM.catalogue(),
                                                "Spring",
                                                unknown -> Var.of(
                                                        unknown.isEstimated()
                                                                ? unknown.scale()
                                                                        .toWorking(
                                                                                truth.getOrDefault(unknown.name(), 0.0))
                                                                : unknown.name().equals(shocked) ? 1 : 0))
                                        .over(ages, 2018));
                covariance += d.at(2019, 1).value() * d.at(2020, 4).value();
            }
        }
        assertThat(covariance).isCloseTo(0.3 * 0.3 * Math.pow(0.6, 3) * -0.4, within(1e-14));
    }

    /** A factor of 2 in every year is the same as an sd that is twice as large. */
    @Test
    void aDriftActsOnEachSd() {
        Sam sam = Sam.createWith(
                binder -> Components.bind(binder, ExtensionPoint.DRIFT, "twice").to(Twice.class));
        Optional<Choice> twice = Optional.of(Choice.of("twice"));
        Fit drifting = sam.fit(fixed(
                STOCK,
                settings("Spring", own().set(FleetKeys.SD_DRIFT, twice))
                        .fleet(
                                "Catch",
                                own().set(FleetKeys.FISHING_SD_DRIFT, twice).build())
                        .set(ModelKeys.RECRUITMENT_SD_DRIFT, twice)
                        .set(ModelKeys.SURVIVAL_SD_DRIFT, twice),
                ""));
        Fit doubled = fit(fixed(
                STOCK,
                settings(),
                "observation-sd.Spring.1-5=0.4 fishing-sd.Catch.1-4=0.16 recruitment-sd.1=0.8 survival-sd.2-5=0.2"));
        Draws draws = new Draws(new RandomStreams(1), 5, Draws.Errors.PROCESS);

        assertThat(drifting.objective()).isCloseTo(doubled.objective(), within(1e-8));
        assertThat(project(drifting, 3, draws, StockYear::ssb))
                .containsExactly(project(doubled, 3, draws, StockYear::ssb), within(1e-4));
    }

    @Test
    void aMeasureHasParametersAndReportsWithStandardErrors() {
        Sam sam = Sam.createWith(binder ->
                Components.bind(binder, ExtensionPoint.INDEX_MEASURE, "powered").to(Powered.class));
        Fit plain = fit(STOCK, settings());
        Random random = new Random(3);
        Fleet eggs = Fleet.survey(
                "Eggs",
                Table.of(
                        YEARS,
                        Range.of(Fleet.NO_AGE),
                        (year, age) ->
                                Math.pow(plain.year(year).ssb().value(), 1.5) * Math.exp(0.1 * random.nextGaussian())),
                0);
        Stock stock = STOCK.withFleets(
                Stream.concat(STOCK.fleets().stream(), Stream.of(eggs)).toList());
        Fit fit = sam.fit(new Assessment(
                stock, settings("Eggs", own().measures(Choice.of("powered"))).build()));
        Fit builtIn = fit(stock, settings("Eggs", own().power(CONSTANT)));
        ParameterEstimate power = parameter(fit, "measure.Eggs.power");
        DerivedValue squared = derived(fit, "measure.squared", DerivedValue.NO_YEAR);

        assertThat(fit.objective()).isCloseTo(builtIn.objective(), within(1e-6));
        assertThat(squared.standardError())
                .isCloseTo(2 * Math.pow(power.estimate().value(), 2) * power.workingSd(), within(1e-9));
        assertThat(derived(fit, "measure.ssb", 2000).estimate().high())
                .isCloseTo(fit.year(2000).ssb().high(), within(1e-6));
    }

    @Test
    void anFProcessSeesTheYearInTheFitAndInAForecast() {
        Sam sam = Sam.createWith(binder -> Components.bind(binder, ExtensionPoint.FISHING_PROCESS, "tilting")
                .to(Tilting.class));
        Fit fit = sam.fit(new Assessment(
                STOCK, settings("Catch", own().fishing(Choice.of("tilting"))).build()));

        assertThat(fit.fishingMortality().get(2010, 2) / fit.fishingMortality().get(2010, 1))
                .isCloseTo(Math.exp(0.01), within(1e-12));
        assertThat(ahead(fit, 3, year -> year.fishingMortality(2).dividedBy(year.fishingMortality(1))))
                .isCloseTo(Math.exp(0.023), within(1e-12));
    }

    @Test
    void theDriftOfASurveyWithNoObservationsPlaysNoPart() {
        Fit fit = fit(
                Stocks.scale(STOCK, "Spring", (year, age) -> Double.NaN),
                settings("Spring", own().set(FleetKeys.CATCHABILITY_DRIFT, AR1).set(FleetKeys.SD_DRIFT, AR1)));

        assertThat(fit.objective())
                .isCloseTo(fit(STOCK, settings("Spring", own().used(false))).objective(), within(1e-8));
        assertThat(parameter(fit, "catchability-drift.Spring.sd").status()).isEqualTo(ParameterEstimate.Status.UNUSED);
        assertThat(fit.derived()).isEmpty();
    }

    @Test
    void whatCannotBeDoneIsRefused() {
        assertRefused(STOCK, scaled().boundedSurvival(true), "no estimated scale or drift");
        assertRefused(
                STOCK, scaled().parameterRules(List.of(ParameterRule.prior(SCALE, new Prior(0, 1)))), SCALE, "above 0");
        assertRefused(
                STOCK,
                settings("Spring", own().distribution(Choice.of("dirichlet")).set(FleetKeys.SD_DRIFT, AR1)),
                "sdDrift");
    }

    private static ModelSettings.Builder scaled() {
        return settings().set(ModelKeys.NATURAL_MORTALITY_SCALE, Optional.of(CONSTANT));
    }

    private static Assessment withRule(ParameterRule rule) {
        return new Assessment(
                STOCK,
                scaled().parameterRules(Stream.concat(rules(TRUTH).stream(), Stream.of(rule))
                                .toList())
                        .build());
    }

    private static Stock withM(double m) {
        Biology old = STOCK.biology();
        return new Stock(
                STOCK.name(),
                STOCK.fleets(),
                new Biology(Table.filled(YEARS, AGES, m), old.stockWeight(), old.maturity(), old.mBeforeSpawning()));
    }

    private static double f01(Fit fit) {
        return ReferencePoints.of(fit, 1, 1).find("F0.1").orElseThrow().fbar().value();
    }

    private static DerivedValue derived(Fit fit, String quantity, int year) {
        return fit.derived().stream()
                .filter(each -> each.quantity().equals(quantity) && each.year() == year)
                .findFirst()
                .orElseThrow();
    }

    private static double ahead(Fit fit, int years, Function<StockYear, Var> quantity) {
        return project(fit, years, Draws.NO_ERRORS, quantity)[0];
    }

    private static double[] project(Fit fit, int years, Draws draws, Function<StockYear, Var> quantity) {
        FittedModel model = FittedModel.of(fit);
        Projection projection = Projection.of(
                        Dynamics.of(model),
                        Map.of(model.nameOf(fit), Future.of(new Range(LAST, LAST + years), Range.of(LAST))),
                        draws)
                .get(0);
        ProjectedYear year = Stream.iterate(projection.begin(), ProjectedYear::next)
                .skip(years)
                .findFirst()
                .orElseThrow();
        return year.values(quantity.apply(year.state()));
    }

    public static final class Twice implements Drift<NoOptions> {
        @Override
        public Description<NoOptions> describe() {
            return Description.of("twice", "A factor of 2", "None");
        }

        @Override
        public Surface define(NoOptions options, Context context) {
            return (year, age) -> Var.of(Math.log(2));
        }
    }

    public static final class Powered implements IndexMeasure.Estimated<NoOptions> {
        @Override
        public Description<NoOptions> describe() {
            return Description.of("powered", "A power of SSB", "None");
        }

        @Override
        public Function<StockYear, Var> define(NoOptions options, Context context) {
            Var power = context.parameter("power", Scale.POSITIVE, 1);
            context.report("squared", Scale.POSITIVE, power.square());
            context.report("ssb", Scale.POSITIVE, YEARS, StockYear::ssb);
            return year -> year.ssb().pow(power);
        }
    }

    public static final class Tilting implements FishingProcess<NoOptions> {
        @Override
        public Description<NoOptions> describe() {
            return Description.of("tilting", "One state, and a slope over age that grows with the years", "None");
        }

        @Override
        public FishingProcess.Dynamics define(NoOptions options, Context context) {
            return new FishingProcess.DynamicsByYear() {
                @Override
                public List<Integer> ages() {
                    return context.caughtAges();
                }

                @Override
                public double[] start(IntToDoubleFunction roughLogF) {
                    return new double[] {roughLogF.applyAsDouble(3)};
                }

                @Override
                public Var logF(int year, int age, List<Var> states) {
                    return states.get(0).plus(0.001 * (year - 2000) * age);
                }

                @Override
                public MultivariateNormal next(int year, List<Var> previous) {
                    return MultivariateNormal.independent(previous, List.of(Var.of(0.1)));
                }
            };
        }
    }
}
