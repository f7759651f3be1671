package sam.diagnostics.validation;

import java.util.List;
import sam.api.Range;

/** Which data a fold gives its model (Vandeskog et al.). In both, the year to predict has no observations. */
public enum Scheme {
    /** All other years. Each year but the first is a fold. */
    CROSS("cross-validation"),
    /** The earlier years, less the surveys that have fewer than five of them. The last third of the years are folds. */
    FORWARD("forward validation");

    private final String label;

    Scheme(String label) {
        this.label = label;
    }

    /** Its name in a sentence. */
    public String label() {
        return label;
    }

    /** The years that are predicted by default, of a model with these years. */
    List<Integer> folds(Range years) {
        int count = this == CROSS ? years.size() - 1 : years.size() / 3;
        return years.toList().subList(years.size() - count, years.size());
    }
}
