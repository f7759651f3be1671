package sam.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import sam.api.distribution.MultivariateNormal;
import sam.api.fishing.FishingProcess;
import sam.api.plugin.Component;
import sam.api.plugin.ExtensionPoint;
import sam.api.result.Simulation;
import sam.api.settings.FleetSettings;
import sam.api.settings.ModelSettings;
import sam.autodiff.Var;
import sam.core.projection.ProjectedYear;
import sam.testkit.internal.Futures;
import sam.testkit.internal.Simulator;
import sam.testkit.internal.StandInModel;

/**
 * The contract of a {@link FishingProcess}.
 *
 * @param <O> the process's options record
 */
public abstract class FishingProcessContract<O extends Record> extends FormulaContract<O> {
    protected FishingProcessContract() {
        super(ExtensionPoint.FISHING_PROCESS, Simulator.CATCH, "fishing." + Simulator.CATCH + ".");
    }

    @Override
    protected abstract FishingProcess<O> component();

    /** Simulated and forecast F moves at each age as the fitted law says. */
    @Test
    public void forecastsAndSimulatesWithItsFittedLaw() {
        withFutures((futures, fitted) -> {
            Random random = new Random(seed());
            List<List<Map<Integer, Double>>> law = Stream.generate(() ->
                            logF(component().define(options(), fitted.apply(random::nextGaussian)), random))
                    .limit(Futures.PATHS)
                    .toList();
            List<Simulation> simulations = futures.simulations(30);
            List<ProjectedYear> ahead = futures.forecast(Futures.PATHS, 0);
            for (int age : law.get(0).get(0).keySet()) {
                List<double[]> byYear = ahead.stream()
                        .map(year ->
                                year.values(year.state().fishingMortality(age).log()))
                        .toList();
                Futures.assertSameSpread(
                        "log F at age " + age,
                        law.stream()
                                .map(run -> run.stream()
                                        .mapToDouble(year -> Objects.requireNonNull(year.get(age)))
                                        .toArray())
                                .toList(),
                        simulations.stream()
                                .map(run -> path(
                                        Simulator.YEARS,
                                        year -> Math.log(
                                                run.truth().fishingMortality().get(year, age))))
                                .toList(),
                        IntStream.range(0, Futures.PATHS)
                                .mapToObj(i -> byYear.stream()
                                        .mapToDouble(year -> year[i])
                                        .toArray())
                                .toList());
            }
        });
    }

    /** One draw of the process over the years of the data, by year and age. */
    private static List<Map<Integer, Double>> logF(FishingProcess.Dynamics dynamics, Random random) {
        List<Var> states = DoubleStream.of(dynamics.start(Simulator::firstLogF))
                .mapToObj(Var::of)
                .toList();
        List<Map<Integer, Double>> years = new ArrayList<>();
        for (int year : Futures.PREDICTED) {
            states = dynamics.next(year, states)
                    .transform(states.stream()
                            .map(state -> Var.of(random.nextGaussian()))
                            .toList());
            Map<Integer, Double> byAge = new HashMap<>();
            for (int age : dynamics.ages()) {
                byAge.put(age, dynamics.logF(year, age, states).value());
            }
            years.add(byAge);
        }
        return years;
    }

    @Override
    final List<Var> formula(Component<O> component, StandInModel model) {
        FishingProcess.Dynamics dynamics = ((FishingProcess<O>) component).define(options(), model);
        assertThat(dynamics.ages())
                .as("the ages")
                .isNotEmpty()
                .isSorted()
                .doesNotHaveDuplicates()
                .isSubsetOf(model.caughtAges());
        List<Var> states = new ArrayList<>();
        for (double start : dynamics.start(Simulator::firstLogF)) {
            assertThat(start).as("the start of a state").isFinite();
            states.add(model.state("state " + (states.size() + 1), start));
        }
        assertThat(states).as("the states").isNotEmpty();
        List<Var> values = new ArrayList<>();
        dynamics.ages().forEach(age -> values.add(dynamics.logF(Simulator.YEARS.last(), age, states)));
        for (int year = Simulator.YEARS.first() + 1; year <= Simulator.YEARS.last(); year++) {
            MultivariateNormal next = dynamics.next(year, states);
            assertThat(next.size())
                    .as("the size of the distribution of the states")
                    .isEqualTo(states.size());
            // The log of an sd is finite only if the sd is positive, and a draw only if the correlation is valid.
            next.sds().forEach(sd -> values.add(sd.log()));
            values.addAll(next.transform(Collections.nCopies(states.size(), Var.ONE)));
        }
        return values;
    }

    @Override
    final Simulator simulate(Simulator simulator, StandInModel model) {
        return simulator.fishing(component().define(options(), model));
    }

    @Override
    final ModelSettings.Builder settings(ModelSettings.Builder settings) {
        return settings.fleet(
                Simulator.CATCH, FleetSettings.builder().fishing(choice()).build());
    }
}
