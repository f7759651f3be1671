package sam.diagnostics.internal;

import java.util.Optional;
import sam.api.InputException;
import sam.api.result.Fit;
import sam.core.internal.fit.StockFit;

/** What the diagnostics refuse. */
public final class Preconditions {
    private Preconditions() {}

    /** Also refuses one stock of a joint model, which cannot be refitted alone. */
    public static void converged(Fit fit) {
        converged(StockFit.of(fit).failure());
    }

    public static void converged(Optional<String> failure) {
        failure.ifPresent(why -> {
            throw new InputException("this needs a fit that converged, but " + why);
        });
    }

    public static void atLeast(int least, int count, String what) {
        if (count < least) {
            throw new InputException("the number of " + what + " must be at least " + least + ", not " + count);
        }
    }
}
