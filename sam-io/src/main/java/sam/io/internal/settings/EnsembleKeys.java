package sam.io.internal.settings;

import java.util.List;
import sam.api.settings.ModelKeys;

/** The keys of an ensemble's file. It names models, and holds no setting of any. */
public final class EnsembleKeys {
    public static final String ENSEMBLE = "ensemble";
    public static final String WEIGHTS = "weights";
    public static final String STACKING_YEARS = "stackingYears";
    public static final List<String> ALL = List.of(ModelKeys.FORMAT_VERSION.key(), ENSEMBLE, WEIGHTS, STACKING_YEARS);
    public static final List<String> WEIGHTINGS = List.of("equal", "aic", "stacked");

    private EnsembleKeys() {}
}
