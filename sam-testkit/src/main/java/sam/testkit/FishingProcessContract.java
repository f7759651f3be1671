package sam.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import sam.api.distribution.MultivariateNormal;
import sam.api.fishing.FishingProcess;
import sam.api.plugin.Component;
import sam.api.plugin.ExtensionPoint;
import sam.api.settings.FleetSettings;
import sam.api.settings.ModelSettings;
import sam.autodiff.Var;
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
        dynamics.ages().forEach(age -> values.add(dynamics.logF(age, states)));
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
