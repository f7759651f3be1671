package sam.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import sam.api.plugin.Component;
import sam.api.plugin.ExtensionPoint;
import sam.api.settings.FleetSettings;
import sam.api.settings.ModelSettings;
import sam.api.smoothing.NonlinearSmoother;
import sam.autodiff.Var;
import sam.testkit.internal.Simulator;
import sam.testkit.internal.StandInModel;

/**
 * The contract of a {@link NonlinearSmoother}. It is tried on a survey's catchability, whose rough values are a dome.
 *
 * @param <O> the smoother's options record
 */
public abstract class NonlinearSmootherContract<O extends Record> extends FormulaContract<O> {
    protected NonlinearSmootherContract() {
        super(ExtensionPoint.AGE_SMOOTHER, Simulator.SURVEY, "catchability." + Simulator.SURVEY + ".");
    }

    @Override
    protected abstract NonlinearSmoother<O> component();

    /** As {@link AgeSmootherContract#ageSets}. */
    protected List<List<Integer>> ageSets() {
        return AgeSmootherContract.AGE_SETS;
    }

    /** It serves an aggregated index, and any ages. */
    @Test
    public void isFiniteAtAnyAges() {
        for (List<Integer> ages : ageSets()) {
            StandInModel model = new StandInModel(catalogue(), Simulator.SURVEY, unknown -> Var.of(unknown.start()))
                    .over(ages, Simulator.YEARS.first());
            assertThat(formula(component(), model))
                    .as("the curve at ages %s", ages)
                    .allMatch(value -> Double.isFinite(value.value()), "finite");
        }
    }

    @Override
    final List<Var> formula(Component<O> component, StandInModel model) {
        IntFunction<Var> curve = ((NonlinearSmoother<O>) component).define(options(), model);
        return model.ages().stream().map(curve::apply).toList();
    }

    @Override
    final Simulator simulate(Simulator simulator, StandInModel model) {
        IntFunction<Var> curve = component().define(options(), model);
        return simulator.logCatchability(age -> curve.apply(age).value());
    }

    @Override
    final ModelSettings.Builder settings(ModelSettings.Builder settings) {
        return settings.fleet(
                Simulator.SURVEY, FleetSettings.builder().catchability(choice()).build());
    }
}
