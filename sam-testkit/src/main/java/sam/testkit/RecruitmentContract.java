package sam.testkit;

import java.util.ArrayList;
import java.util.List;
import sam.api.plugin.Component;
import sam.api.plugin.ExtensionPoint;
import sam.api.recruitment.Recruitment;
import sam.api.result.AgeParameter;
import sam.api.settings.ModelSettings;
import sam.autodiff.Var;
import sam.testkit.internal.Parents;
import sam.testkit.internal.SimulatedStock;
import sam.testkit.internal.Simulator;
import sam.testkit.internal.StandInModel;

/**
 * The contract of a {@link Recruitment} model. Its context gives 100,000 as both typical recruitment and typical SSB, and
 * the simulated stock starts at a fiftieth of that.
 *
 * @param <O> the model's options record
 */
public abstract class RecruitmentContract<O extends Record> extends FormulaContract<O> {
    protected RecruitmentContract() {
        super(ExtensionPoint.RECRUITMENT, Simulator.CATCH, "recruitment.");
    }

    @Override
    protected abstract Recruitment<O> component();

    @Override
    final List<Var> formula(Component<O> component, StandInModel model) {
        Recruitment.Curve curve = ((Recruitment<O>) component).define(options(), model);
        Var ssb = model.state("log SSB", Math.log(Simulator.SSB)).exp();
        Var previous = model.state("previous log recruits", Math.log(Simulator.RECRUITS));
        List<Var> values = new ArrayList<>();
        for (int year = Simulator.YEARS.first() + 1; year <= Simulator.YEARS.last(); year++) {
            for (double share : new double[] {0.05, 0.9, 5}) {
                values.add(curve.logRecruits(new Parents(year, ssb.times(share), previous)));
            }
        }
        return values;
    }

    @Override
    final Simulator simulate(Simulator simulator, StandInModel model) {
        return simulator.recruitment(component().define(options(), model));
    }

    @Override
    final ModelSettings.Builder settings(ModelSettings.Builder settings) {
        return settings.recruitment(choice());
    }

    @Override
    final int owner(SimulatedStock simulated) {
        return AgeParameter.NO_FLEET;
    }
}
