package sam.api.plugin;

import sam.api.InputException;
import sam.api.settings.Choice;

/**
 * What a component says about itself.
 *
 * @param name what users write to choose it, in lower case with hyphens
 * @param summary one line on what it does
 * @param citation the publication that it follows
 * @param defaults its options when the user gives none; see {@link Option} for what they can be
 */
public record Description<O extends Record>(String name, String summary, String citation, O defaults) {
    /** Describes a component that has no options. */
    public static Description<NoOptions> of(String name, String summary, String citation) {
        return new Description<>(name, summary, citation, new NoOptions());
    }

    /** The options of a choice of this component, or else the defaults. Those of another component are refused. */
    public O options(Choice choice) {
        Record given = choice.options();
        if (given != null && given.getClass() != defaults.getClass()) {
            throw new InputException(
                    "its options must be a " + defaults.getClass().getName() + ", not a "
                            + given.getClass().getName());
        }
        @SuppressWarnings("unchecked") // The class was just compared.
        O options = given == null ? defaults : (O) given;
        return options;
    }
}
