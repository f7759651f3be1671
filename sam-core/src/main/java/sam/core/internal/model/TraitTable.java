package sam.core.internal.model;

import sam.api.Range;
import sam.api.plugin.Scale;
import sam.autodiff.Var;

/** One biological value by year and age, from a table or from a random field. */
public interface TraitTable {
    /** The years that the table or the field reaches. They may run past the model's. */
    Range years();

    /** Whether the values are latent. A field has a value in every one of its years, at every age. */
    boolean isField();

    /** The scale on which a field is normal. {@link #at} is its natural value of {@link #working}. */
    Scale scale();

    /** Whether there is a value in a year and at an age. */
    boolean has(int year, int age);

    /**
     * The value, which is a constant for a table.
     *
     * @throws InputException if there is none
     */
    Var at(int year, int age);

    /** The value on the working scale. It is infinite for a table's value at the end of the scale. */
    Var working(int year, int age);
}
