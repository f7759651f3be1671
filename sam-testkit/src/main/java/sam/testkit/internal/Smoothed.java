package sam.testkit.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import sam.api.plugin.Catalogue;
import sam.api.plugin.ExtensionPoint;
import sam.api.plugin.Scale;
import sam.api.settings.Choice;
import sam.api.smoothing.AgeSmoother;
import sam.api.smoothing.Basis;

/** A quantity to smooth. */
public record Smoothed(List<Integer> ages, String quantity, Scale scale) implements AgeSmoother.Context {
    /** The basis that the chosen smoother gives it. */
    public Basis basis(Catalogue catalogue, Choice choice) {
        Catalogue.Entry entry = catalogue.find(ExtensionPoint.AGE_SMOOTHER, choice.name(), choice.place());
        return basis((AgeSmoother<?>) entry.component(), choice.options());
    }

    // The cast is checked against the class of the smoother's own defaults.
    @SuppressWarnings("unchecked")
    private <O extends Record> Basis basis(AgeSmoother<O> smoother, @Nullable Record options) {
        O defaults = smoother.describe().defaults();
        return smoother.basis(
                options == null ? defaults : (O) defaults.getClass().cast(options), this);
    }
}
