package sam.core.internal.law;

import sam.autodiff.Var;

/** Is told of each element of a law just before that element's density, given the earlier ones, is added. */
@FunctionalInterface
public interface Joining {
    Joining AS_IT_IS = (index, value) -> value;

    /** Returns the value to use for the element. */
    Var join(int index, Var value);
}
