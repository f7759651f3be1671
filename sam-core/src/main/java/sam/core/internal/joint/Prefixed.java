package sam.core.internal.joint;

import java.util.List;
import java.util.function.Function;
import sam.api.data.Trait;
import sam.api.distribution.Normal;
import sam.autodiff.Var;
import sam.core.internal.law.Law;
import sam.core.internal.law.Realiser;
import sam.core.internal.law.Site;

/** Passes one stock's statements on, with its name before those of its variables. */
record Prefixed(String prefix, Realiser joint) implements Realiser {
    @Override
    public Var known(Trait trait, String fleet, int year, int age, double value) {
        return joint.known(prefix, trait, fleet, year, age, value);
    }

    private Site site(Site site) {
        return new Site(prefix + site.name(), site.value(), site.time(), site.origin());
    }

    @Override
    public Var parameter(String name, double start, double lower, double upper) {
        return joint.parameter(prefix + name, start, lower, upper);
    }

    @Override
    public void secondStart(Var parameter, double start) {
        joint.secondStart(parameter, start);
    }

    @Override
    public Var flat(Site site) {
        return joint.flat(site(site));
    }

    @Override
    public List<Var> states(List<Site> sites, Function<List<Var>, Law> law) {
        return joint.states(sites(sites), law);
    }

    @Override
    public Var latent(Site site, Normal normal) {
        return joint.latent(site(site), normal);
    }

    @Override
    public Var futureLatent(String name, Normal normal) {
        return joint.futureLatent(prefix + name, normal);
    }

    @Override
    public void observe(List<Site> sites, Law law) {
        joint.observe(sites(sites), law);
    }

    @Override
    public void add(Var term) {
        joint.add(term);
    }

    @Override
    public void prior(Var working, double mean, double sd) {
        joint.prior(working, mean, sd);
    }

    @Override
    public void cap(Var parameter, double cap, double steepness) {
        joint.cap(parameter, cap, steepness);
    }

    @Override
    public void penalise(Var z, Var logScale) {
        joint.penalise(z, logScale);
    }

    @Override
    public double start(Var expression) {
        return joint.start(expression);
    }

    private List<Site> sites(List<Site> sites) {
        return sites.stream().map(this::site).toList();
    }
}
