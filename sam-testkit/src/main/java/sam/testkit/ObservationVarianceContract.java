package sam.testkit;

import java.util.ArrayList;
import java.util.List;
import sam.api.observation.ObservationVariance;
import sam.api.plugin.Component;
import sam.api.plugin.ExtensionPoint;
import sam.api.settings.FleetSettings;
import sam.api.settings.ModelSettings;
import sam.autodiff.Var;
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

    protected ObservationVarianceContract() {
        super(ExtensionPoint.OBSERVATION_VARIANCE, Simulator.SURVEY, "observation." + Simulator.SURVEY + ".");
    }

    @Override
    protected abstract ObservationVariance<O> component();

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
