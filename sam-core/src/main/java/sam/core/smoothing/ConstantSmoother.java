package sam.core.smoothing;

import java.util.List;
import sam.api.AgeSet;
import sam.api.plugin.Description;
import sam.api.plugin.NoOptions;
import sam.api.smoothing.AgeSmoother;
import sam.api.smoothing.Basis;
import sam.core.internal.Citations;

/** One value for all ages. */
public final class ConstantSmoother implements AgeSmoother<NoOptions> {
    @Override
    public Description<NoOptions> describe() {
        return Description.of("constant", "One value for all ages", Citations.NIELSEN_BERG);
    }

    @Override
    public Basis basis(NoOptions options, Context context) {
        return GroupsSmoother.indicators(List.of(new AgeSet(context.ages())), context.ages());
    }
}
