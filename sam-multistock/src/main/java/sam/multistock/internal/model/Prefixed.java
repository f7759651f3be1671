package sam.multistock.internal.model;

import java.util.List;
import java.util.function.Function;
import sam.autodiff.Var;
import sam.core.internal.law.Law;
import sam.core.internal.law.Realiser;
import sam.core.internal.law.Site;

/** Passes one stock's statements on, with its name before those of its variables. */
record Prefixed(String stock, Realiser joint) implements Realiser {
    static String name(String stock, String name) {
        return stock + ": " + name;
    }

    static Site site(String stock, Site site) {
        return new Site(name(stock, site.name()), site.value(), site.time());
    }

    @Override
    public Var parameter(String name, double start, double lower, double upper) {
        return joint.parameter(name(stock, name), start, lower, upper);
    }

    @Override
    public void secondStart(Var parameter, double start) {
        joint.secondStart(parameter, start);
    }

    @Override
    public Var flat(Site site) {
        return joint.flat(site(stock, site));
    }

    @Override
    public List<Var> states(List<Site> sites, Function<List<Var>, Law> law) {
        return joint.states(sites(sites), law);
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
        return sites.stream().map(site -> site(stock, site)).toList();
    }
}
