package sam.core.internal.law;

import java.util.List;
import java.util.function.Function;
import sam.autodiff.Var;

/** Passes on the statements that it gives no meaning of its own. Second starts are dropped, and caps become terms. */
public interface Forwarding extends Realiser {
    Realiser receiver();

    @Override
    default Var parameter(String name, double start, double lower, double upper) {
        return receiver().parameter(name, start, lower, upper);
    }

    @Override
    default Var flat(Site site) {
        return receiver().flat(site);
    }

    @Override
    default List<Var> states(List<Site> sites, Function<List<Var>, Law> law) {
        return receiver().states(sites, law);
    }

    @Override
    default void add(Var term) {
        receiver().add(term);
    }

    @Override
    default void penalise(Var z, Var logScale) {
        receiver().penalise(z, logScale);
    }

    @Override
    default double start(Var expression) {
        return receiver().start(expression);
    }
}
