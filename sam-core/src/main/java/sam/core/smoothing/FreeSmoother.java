package sam.core.smoothing;

import java.util.List;
import sam.api.AgeSet;
import sam.api.plugin.Description;
import sam.api.plugin.NoOptions;
import sam.api.smoothing.AgeSmoother;
import sam.api.smoothing.Basis;
import sam.core.internal.Citations;

/** One value for each age. */
public final class FreeSmoother implements AgeSmoother<NoOptions> {
    @Override
    public Description<NoOptions> describe() {
        return Description.of("free", "One value for each age", Citations.NIELSEN_BERG);
    }

    @Override
    public Basis basis(NoOptions options, Context context) {
        List<AgeSet> groups =
                context.ages().stream().map(age -> new AgeSet(List.of(age))).toList();
        return GroupsSmoother.indicators(groups, context.ages());
    }
}
