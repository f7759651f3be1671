package sam.api.smoothing;

import sam.autodiff.Var;

/** A quantity that varies by age. */
@FunctionalInterface
public interface AgeCurve {
    /** Its value on the natural scale, at one of the ages that it was declared for. */
    Var at(int age);
}
