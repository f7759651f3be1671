package sam.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import sam.api.data.Fleet;
import sam.api.data.Table;
import sam.api.observation.ObservationVariance;
import sam.api.plugin.Component;
import sam.api.plugin.ExtensionPoint;
import sam.api.result.Estimate;
import sam.api.result.Simulation;
import sam.api.settings.FleetSettings;
import sam.api.settings.ModelSettings;
import sam.autodiff.Var;
import sam.core.projection.ProjectedYear;
import sam.testkit.internal.Futures;
import sam.testkit.internal.Sample;
import sam.testkit.internal.Simulator;
import sam.testkit.internal.StandInModel;

/**
 * The contract of an {@link ObservationVariance}, which is tested on a survey at age.
 *
 * @param <O> the component's options record
 */
public abstract class ObservationVarianceContract<O extends Record> extends FormulaContract<O> {
    private static final double TYPICAL_PREDICTION = 1000;
    private static final int RUNS = 6;

    protected ObservationVarianceContract() {
        super(ExtensionPoint.OBSERVATION_VARIANCE, Simulator.SURVEY, "observation." + Simulator.SURVEY + ".");
    }

    @Override
    protected abstract ObservationVariance<O> component();

    /** Simulated observations, in the years of the data and after them, scatter as the fitted law says. */
    @Test
    public void forecastsAndSimulatesWithItsFittedLaw() {
        withFutures((futures, fitted) -> {
            Random random = new Random(seed());
            Fleet survey = futures.fit().stock().fleet(Simulator.SURVEY).orElseThrow();
            Map<Integer, Estimate> catchability =
                    byAge(futures.fit(), "catchability", futures.fit().stock().number(survey));
            ObservationVariance.Spread centre = component().define(options(), fitted.apply(() -> 0));
            List<double[]> law = new ArrayList<>();
            List<double[]> simulated = new ArrayList<>();
            List<double[]> forecast = new ArrayList<>();
            for (Simulation run : futures.simulations(RUNS)) {
                Table observed = run.assessment()
                        .stock()
                        .fleet(Simulator.SURVEY)
                        .orElseThrow()
                        .observations();
                Table m = futures.fit().stock().biology().naturalMortality();
                for (int age : survey.ages()) {
                    IntFunction<Sample> sample = year -> new Sample(
                            year,
                            age,
                            Var.of(Math.log(Objects.requireNonNull(catchability.get(age))
                                                    .value()
                                            * run.truth().numbers().get(year, age))
                                    - survey.time()
                                            * (run.truth().fishingMortality().get(year, age) + m.get(year, age))),
                            false);
                    ObservationVariance.Spread drawn =
                            component().define(options(), fitted.apply(random::nextGaussian));
                    law.add(path(
                            Simulator.YEARS,
                            year -> random.nextGaussian()
                                    * drawn.sd(sample.apply(year))
                                            .dividedBy(centre.sd(sample.apply(year)))
                                            .value()));
                    simulated.add(path(
                            Simulator.YEARS,
                            year -> standardised(observed.get(year, age), sample.apply(year), centre)));
                }
            }
            for (int run = 0; run < RUNS; run++) {
                Map<Integer, DoubleStream.Builder> byAge = new TreeMap<>();
                for (ProjectedYear year : futures.forecast(1, run)) {
                    Map<Integer, Double> drawn = year.observe(survey, Optional.of(random));
                    year.observe(survey, Optional.empty())
                            .forEach((age, predicted) -> byAge.computeIfAbsent(age, first -> DoubleStream.builder())
                                    .add(standardised(
                                            Objects.requireNonNull(drawn.get(age)),
                                            new Sample(year.year(), age, Var.of(Math.log(predicted)), false),
                                            centre)));
                }
                byAge.values().forEach(path -> forecast.add(path.build().toArray()));
            }
            Futures.assertSameSpread("the standardised observation errors", law, simulated, forecast);
        });
    }

    private static double standardised(double observed, Sample sample, ObservationVariance.Spread centre) {
        return (Math.log(observed) - sample.logPrediction().value())
                / centre.sd(sample).value();
    }

    @Override
    final List<Var> formula(Component<O> component, StandInModel model) {
        ObservationVariance.Spread spread = ((ObservationVariance<O>) component).define(options(), model);
        Var logPrediction = model.state("log prediction", Math.log(TYPICAL_PREDICTION));
        List<Var> values = new ArrayList<>();
        for (int year : Simulator.YEARS) {
            for (int age : model.ages()) {
                // The log of an sd is finite only if the sd is positive.
                values.add(
                        spread.sd(new Sample(year, age, logPrediction, false)).log());
                values.add(spread.sd(new Sample(year, age, logPrediction.minus(10), false))
                        .log());
                values.add(spread.sd(new Sample(year, age, logPrediction, true)).log());
            }
        }
        return values;
    }

    @Override
    final Simulator simulate(Simulator simulator, StandInModel model) {
        return simulator.spread(component().define(options(), model));
    }

    @Override
    final ModelSettings.Builder settings(ModelSettings.Builder settings) {
        return settings.fleet(
                Simulator.SURVEY,
                FleetSettings.builder().observationVariance(choice()).build());
    }
}
