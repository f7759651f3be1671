package sam.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import sam.api.Assessment;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.data.Table;
import sam.api.observation.ObservationVariance;
import sam.api.observation.StockYear;
import sam.api.plugin.Component;
import sam.api.plugin.ExtensionPoint;
import sam.api.process.Drift;
import sam.api.process.Surface;
import sam.api.result.Fit;
import sam.api.result.ParameterEstimate;
import sam.api.settings.FleetKeys;
import sam.api.settings.FleetSettings;
import sam.api.settings.ModelKeys;
import sam.api.settings.ModelSettings;
import sam.api.settings.ParameterRule;
import sam.autodiff.Var;
import sam.testkit.internal.Futures;
import sam.testkit.internal.Simulator;
import sam.testkit.internal.StandInModel;

/**
 * The contract of a {@link Drift}. It is tried on a survey's catchability, and in a forecast on natural mortality.
 *
 * @param <O> the drift's options record
 */
public abstract class DriftContract<O extends Record> extends FormulaContract<O> {
    private static final String PREFIX = "catchability-drift." + Simulator.SURVEY + ".";
    private static final int AGE = 3;

    /** Few, since each latent value is an argument of the derivatives. */
    private static final Range LAST_YEARS = new Range(Simulator.YEARS.last() - 1, Simulator.YEARS.last() + 1);

    protected DriftContract() {
        super(ExtensionPoint.DRIFT, Simulator.SURVEY, PREFIX);
    }

    @Override
    protected abstract Drift<O> component();

    /** It serves an aggregated index, and any ages, in every year of the data and long after them. */
    @Test
    public void isFiniteAtAnyAgesAndBeyondTheData() {
        for (List<Integer> ages : AgeSmootherContract.AGE_SETS) {
            StandInModel model = new StandInModel(catalogue(), Simulator.SURVEY, unknown -> Var.of(unknown.start()))
                    .over(ages, Simulator.YEARS.first());
            assertThat(values(
                            component().define(options(), model),
                            new Range(Simulator.YEARS.first(), Simulator.YEARS.last() + 20),
                            ages))
                    .as("the surface at ages %s", ages)
                    .allMatch(value -> Double.isFinite(value.value()), "finite");
        }
    }

    /** Simulated catchability, and forecast natural mortality, move as the fitted law says. */
    @Test
    public void forecastsAndSimulatesWithItsFittedLaw() {
        withFutures((futures, fitted) -> {
            Random random = new Random(seed());
            Fit fit = futures.fit();
            Fleet survey = fit.stock().fleet(Simulator.SURVEY).orElseThrow();
            double m = fit.stock().biology().naturalMortality().get(Simulator.YEARS.last(), AGE);
            // A simulation shows the drift only through its observations, so all three are given their noise.
            double sd = Objects.requireNonNull(byAge(
                                    fit,
                                    ObservationVariance.Context.SD,
                                    fit.stock().number(survey))
                            .get(AGE))
                    .value();
            List<double[]> law = Stream.generate(
                            () -> component().define(options(), fitted.apply(random::nextGaussian)))
                    .limit(Futures.PATHS)
                    .map(drawn ->
                            path(Simulator.YEARS, year -> drawn.at(year, AGE).value() + sd * random.nextGaussian()))
                    .toList();
            List<double[]> simulated = futures.simulations(30).stream()
                    .map(run -> {
                        Table observed = run.assessment()
                                .stock()
                                .fleet(Simulator.SURVEY)
                                .orElseThrow()
                                .observations();
                        return path(
                                Simulator.YEARS,
                                year -> Math.log(observed.get(year, AGE)
                                                / run.truth().numbers().get(year, AGE))
                                        + survey.time()
                                                * (run.truth()
                                                                .fishingMortality()
                                                                .get(year, AGE)
                                                        + m));
                    })
                    .toList();
            List<double[]> ahead = new Futures(onMortality(fit), seed())
                    .forecast(Futures.PATHS, 0).stream()
                            .map(year -> {
                                StockYear state = year.state();
                                return year.values(state.logNumbers(AGE)
                                        .minus(state.numbers(AGE, 1).log())
                                        .minus(state.fishingMortality(AGE))
                                        .log());
                            })
                            .toList();
            Futures.assertSameSpread(
                    "the drift at age " + AGE,
                    law,
                    simulated,
                    IntStream.range(0, Futures.PATHS)
                            .mapToObj(i -> ahead.stream()
                                    .mapToDouble(year -> year[i] + sd * random.nextGaussian())
                                    .toArray())
                            .toList());
        });
    }

    /** The same data and model, in which M drifts too, with the parameters that catchability was found to have. */
    private Fit onMortality(Fit fit) {
        List<ParameterRule> rules = fit.parameters().stream()
                .filter(each -> each.name().startsWith(PREFIX) && each.status() != ParameterEstimate.Status.LATENT)
                .map(each -> ParameterRule.fixed(
                        "natural-mortality-drift." + each.name().substring(PREFIX.length()),
                        each.estimate().value()))
                .toList();
        return sam().refit(
                        fit,
                        new Assessment(
                                fit.assessment().stock(),
                                fit.assessment().settings().toBuilder()
                                        .set(ModelKeys.NATURAL_MORTALITY_DRIFT, Optional.of(choice()))
                                        .parameterRules(rules)
                                        .build()));
    }

    private static List<Var> values(Surface surface, Range years, List<Integer> ages) {
        return years.toList().stream()
                .flatMap(year -> ages.stream().map(age -> surface.at(year, age)))
                .toList();
    }

    @Override
    final List<Var> formula(Component<O> component, StandInModel model) {
        return values(
                ((Drift<O>) component).define(options(), model.over(model.ages(), LAST_YEARS.first())),
                LAST_YEARS,
                model.ages());
    }

    @Override
    final Simulator simulate(Simulator simulator, StandInModel model) {
        return simulator.catchabilityDrift(component().define(options(), model));
    }

    @Override
    final ModelSettings.Builder settings(ModelSettings.Builder settings) {
        return settings.fleet(
                Simulator.SURVEY,
                FleetSettings.builder()
                        .set(FleetKeys.CATCHABILITY_DRIFT, Optional.of(choice()))
                        .build());
    }
}
