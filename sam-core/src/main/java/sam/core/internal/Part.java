package sam.core.internal;

import sam.api.result.Fit;
import sam.api.result.ModelResults;

/** One stock's results, which know the model that they were fitted in. */
public interface Part {
    /** Throws an IllegalArgumentException if the framework did not make the fit. */
    static Part of(Fit fit) {
        if (fit instanceof Part part) {
            return part;
        }
        throw new IllegalArgumentException(
                "this needs a fit that Sam made, not a " + fit.getClass().getName());
    }

    ModelResults whole();

    /** Throws an InputException if the stock is one of several. */
    void requireAlone();
}
