package sam.core.smoothing;

import java.util.List;
import java.util.function.IntFunction;
import sam.api.AgeSet;
import sam.api.data.Fleet;
import sam.api.plugin.Description;
import sam.api.plugin.NoOptions;
import sam.api.plugin.Scale;
import sam.api.smoothing.AgeSmoother;
import sam.api.smoothing.Basis;
import sam.api.smoothing.NonlinearSmoother;
import sam.autodiff.Var;
import sam.core.internal.Citations;

/** One value for each age. */
public final class FreeSmoother implements AgeSmoother<NoOptions> {
    @Override
    public Description<NoOptions> describe() {
        return Description.of("free", "One value for each age", Citations.NIELSEN_BERG);
    }

    /** A value for each age, for a formula that has more parameters than there are ages. */
    static IntFunction<Var> values(NonlinearSmoother.Context context) {
        Scale scale = context.scale();
        List<Var> values = context.ages().stream()
                .map(age -> scale.toWorking(context.parameter(
                        age == Fleet.NO_AGE ? "" : age.toString(),
                        scale,
                        scale.toNatural(Var.of(context.start(age))).value())))
                .toList();
        return age -> values.get(context.ages().indexOf(age));
    }

    @Override
    public Basis basis(NoOptions options, Context context) {
        List<AgeSet> groups =
                context.ages().stream().map(age -> new AgeSet(List.of(age))).toList();
        return GroupsSmoother.indicators(groups, context.ages());
    }
}
