package sam.core.internal.declare;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import sam.api.InputException;
import sam.api.plugin.Catalogue;
import sam.api.plugin.ChosenComponent;
import sam.api.plugin.ExtensionPoint;
import sam.api.settings.Choice;
import sam.autodiff.Var;
import sam.core.internal.law.Realiser;

/** A chosen component whose formulas are checked at the start. */
public final class Plugin extends ChosenComponent {
    public Plugin(Catalogue catalogue, ExtensionPoint point, Choice choice) {
        super(catalogue, point, choice);
    }

    /** A mistake in a setting, which no component that it passes through is blamed for. */
    public static InputException mistake(String place, String cause) {
        return placed(place, cause);
    }

    /** Runs a formula, whose value at the start must be finite. */
    public Var finite(Realiser realiser, Supplier<String> what, Supplier<@Nullable Var> formula) {
        return checked(realiser, what, formula, Double.NEGATIVE_INFINITY);
    }

    /** Runs a formula, whose value at the start must be finite and above zero. */
    public Var positive(Realiser realiser, Supplier<String> what, Supplier<@Nullable Var> formula) {
        return checked(realiser, what, formula, 0);
    }

    private Var checked(Realiser realiser, Supplier<String> what, Supplier<@Nullable Var> formula, double above) {
        Var result = call(formula);
        double value = call(() -> realiser.start(result));
        if (!(value > above && value < Double.POSITIVE_INFINITY)) {
            throw fault("gives " + value + " for " + what.get());
        }
        return result;
    }
}
