package sam.diagnostics.internal;

import sam.api.InputException;
import sam.api.result.ModelResults;

/** What the diagnostics refuse. */
public final class Preconditions {
    private Preconditions() {}

    public static void converged(ModelResults fit) {
        fit.failure().ifPresent(why -> {
            throw new InputException("this needs a fit that converged, but " + why);
        });
    }

    public static void atLeast(int least, int count, String what) {
        if (count < least) {
            throw new InputException("the number of " + what + " must be at least " + least + ", not " + count);
        }
    }
}
