package sam.mse;

import sam.api.harvest.HarvestRule;
import sam.api.plugin.Description;
import sam.api.plugin.NoOptions;

/** A faulty rule, which gives no quota for 2028. */
public final class Brittle implements HarvestRule<NoOptions> {
    @Override
    public Description<NoOptions> describe() {
        return Description.of("brittle", "Gives no quota for 2028", "A test");
    }

    @Override
    public boolean needsAssessment(NoOptions options) {
        return false;
    }

    @Override
    public double quota(NoOptions options, Context context) {
        return context.year() == 2028 ? Double.NaN : context.previousQuota();
    }
}
