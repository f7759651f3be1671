package sam.api.plugin;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import sam.api.InputException;
import sam.api.settings.Choice;

/** A chosen component. Every call into it goes through here, so that its faults are reported under its name. */
public class ChosenComponent {
    private final Catalogue.Entry entry;
    private final Choice choice;

    public ChosenComponent(Catalogue catalogue, ExtensionPoint point, Choice choice) {
        entry = catalogue.find(point, choice.name(), choice.place());
        this.choice = choice;
    }

    public final ExtensionPoint point() {
        return entry.point();
    }

    public final Component<?> component() {
        return entry.component();
    }

    /** The chosen options, or else the defaults. */
    public final <O extends Record> O options(Component<O> component) {
        return component.describe().options(choice);
    }

    /** Runs the component's code. What it refuses is reported at the user's setting, and any other fault at its jar. */
    public final <T> T call(Supplier<@Nullable T> code) {
        T result;
        try {
            result = code.get();
        } catch (Placed e) {
            throw e;
        } catch (InputException e) {
            throw new Placed(choice.place(), title() + ": " + e.getMessage(), e);
        } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
            throw new Placed(choice.place(), culprit() + " failed: " + e, e);
        }
        if (result == null) {
            throw fault("returned null");
        }
        return result;
    }

    public final InputException fault(String what) {
        return new Placed(choice.place(), culprit() + " " + what, null);
    }

    /** A mistake in a setting, which no component that it passes through is blamed for. */
    protected static InputException placed(String place, String cause) {
        return new Placed(place, cause, null);
    }

    private String title() {
        return "the " + entry.point().label() + " '" + choice.name() + "'";
    }

    private String culprit() {
        return title() + " (" + entry.component().getClass().getName() + " in " + entry.origin() + ")";
    }

    /** An error that already says where it is. */
    private static final class Placed extends InputException {
        private static final long serialVersionUID = 1L;

        Placed(String place, String message, @Nullable Throwable cause) {
            super(place.isEmpty() ? message : place + ": " + message);
            initCause(cause);
        }
    }
}
