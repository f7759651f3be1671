package sam.core.internal.model;

import sam.api.InputException;
import sam.autodiff.Var;

/** One biological value by year and age, from a table or from a random field. */
public interface TraitTable {
    /** Whether there is a value in a year and at an age. */
    boolean has(int year, int age);

    /**
     * The value, which is a constant for a table.
     *
     * @throws InputException if there is none
     */
    Var at(int year, int age);
}
