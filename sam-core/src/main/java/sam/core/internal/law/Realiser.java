package sam.core.internal.law;

import java.util.List;
import java.util.function.Function;
import sam.api.data.Trait;
import sam.api.distribution.Normal;
import sam.autodiff.Var;

/** Gives a model's statements their meaning. The same statements make the likelihood and simulate data. */
public interface Realiser {
    Var parameter(String name, double start, double lower, double upper);

    /** Offers a parameter a second start, where there is a search. */
    default void secondStart(Var parameter, double start) {}

    /** A latent variable with a flat prior. */
    Var flat(Site site);

    /** Latent variables with a law, which may depend on their own values. */
    List<Var> states(List<Site> sites, Function<List<Var>, Law> law);

    /** A latent variable that a component declares. */
    default Var latent(Site site, Normal normal) {
        Law law = NormalLaw.of(normal.mean(), normal.sd(), 0);
        return states(List.of(site), self -> law).get(0);
    }

    /** One that it declares for a year beyond the model's own. It is no part of the density, and here has no error. */
    default Var futureLatent(String name, Normal normal) {
        return normal.mean();
    }

    /** States that observations have a law. */
    void observe(List<Site> sites, Law law);

    /** A biological value that is taken as known. The fleet is that of a catch weight, and otherwise empty. */
    default Var known(Trait trait, String fleet, int year, int age, double value) {
        return Var.of(value);
    }

    /** The same, as the realiser of a whole model is told it, with what stands before the names of that stock's variables. */
    default Var known(String prefix, Trait trait, String fleet, int year, int age, double value) {
        return known(trait, fleet, year, age, value);
    }

    /** Adds a term that is no part of how data arise. */
    void add(Var term);

    /** Adds a soft upper limit on a parameter as such a term. */
    default void cap(Var parameter, double cap, double steepness) {
        add(parameter.minus(cap).times(steepness).softplus());
    }

    /** Adds z²/2 + logScale as such a term. */
    void penalise(Var z, Var logScale);

    /** Adds a normal prior as such a term. */
    default void prior(Var working, double mean, double sd) {
        penalise(working.minus(mean).dividedBy(sd), Var.of(Math.log(sd * Math.sqrt(2 * Math.PI))));
    }

    /** An expression's value at the start. */
    double start(Var expression);
}
