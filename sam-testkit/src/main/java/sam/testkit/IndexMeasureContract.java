package sam.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import sam.api.observation.AbsoluteMeasure;
import sam.api.observation.IndexMeasure;
import sam.api.observation.StockYear;
import sam.api.plugin.Component;
import sam.api.plugin.ExtensionPoint;
import sam.api.result.Fit;
import sam.api.settings.FleetSettings;
import sam.api.settings.ModelSettings;
import sam.api.smoothing.AgeSmoother;
import sam.autodiff.Var;
import sam.testkit.internal.Population;
import sam.testkit.internal.SimulatedStock;
import sam.testkit.internal.Simulator;
import sam.testkit.internal.StandInModel;

/**
 * The contract of an {@link IndexMeasure}. The index's catchability must be recovered with any parameters; an
 * {@link AbsoluteMeasure} has no catchability.
 *
 * @param <O> the measure's options record
 */
public abstract class IndexMeasureContract<O extends Record> extends FormulaContract<O> {
    private static final double LOG_CATCHABILITY_ERROR = 0.15;

    protected IndexMeasureContract() {
        super(ExtensionPoint.INDEX_MEASURE, Simulator.INDEX, "measure." + Simulator.INDEX + ".");
    }

    @Override
    protected abstract IndexMeasure<O> component();

    @Override
    final List<Var> formula(Component<O> component, StandInModel model) {
        Function<StockYear, Var> measure = ((IndexMeasure<O>) component).define(options(), model);
        List<Var> numbers = new ArrayList<>();
        List<Var> fishing = new ArrayList<>();
        for (int age : Simulator.AGES) {
            numbers.add(model.state("log N at age " + age, Math.log(Simulator.RECRUITS) - age / 2.0)
                    .exp());
            fishing.add(
                    model.state("log F at age " + age, Simulator.firstLogF(age)).exp());
        }
        List<Var> values = new ArrayList<>();
        for (int year : Simulator.YEARS) {
            Population population = new Population(model.stock(), year, numbers, fishing);
            // The log of the measure is finite only if the measure is positive.
            values.add(measure.apply(population).log());
            if (component instanceof AbsoluteMeasure<O> absolute) {
                values.add(absolute.sd(options(), population).log());
            }
        }
        return values;
    }

    @Override
    final Simulator simulate(Simulator simulator, StandInModel model) {
        Function<StockYear, Var> measure = component().define(options(), model);
        return component() instanceof AbsoluteMeasure<O> absolute
                ? simulator.absoluteIndex(measure, year -> absolute.sd(options(), year))
                : simulator.index(measure);
    }

    @Override
    final ModelSettings.Builder settings(ModelSettings.Builder settings) {
        return settings.fleet(
                Simulator.INDEX, FleetSettings.builder().measures(choice()).build());
    }

    @Override
    final void assertFits(Fit fit, SimulatedStock simulated) {
        if (component() instanceof AbsoluteMeasure) {
            return;
        }
        assertThat(byAge(fit, AgeSmoother.Context.CATCHABILITY, simulated.number(Simulator.INDEX))
                        .values())
                .singleElement()
                .satisfies(estimate -> assertThat(Math.log(estimate.value()))
                        .as("the log catchability of the index")
                        .isCloseTo(Math.log(Simulator.INDEX_CATCHABILITY), within(LOG_CATCHABILITY_ERROR)));
    }
}
