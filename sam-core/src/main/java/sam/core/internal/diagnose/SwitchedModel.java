package sam.core.internal.diagnose;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import sam.autodiff.Model;
import sam.autodiff.Objective;
import sam.autodiff.Var;
import sam.core.internal.law.CountLaw;
import sam.core.internal.law.FleetLaw;
import sam.core.internal.law.Forwarding;
import sam.core.internal.law.Law;
import sam.core.internal.law.NormalLaw;
import sam.core.internal.law.Realiser;
import sam.core.internal.law.Site;
import sam.core.internal.law.Tracer;
import sam.core.internal.law.TruncatedLaw;

/**
 * States a fitted model so that each observation can be switched off or moved. The estimated parameters and the
 * curves' coefficients are held; the states with no prior and the missing observations get a wide one. It is
 * centred on a site's origin, or else on its fitted value, so that it moves with the units of the data.
 *
 * <p>States that no observation has reached integrate to 1, but their mode is hard to find. So each year's states can be
 * switched off too, which ties them to their fitted values, and those beyond the last year needed are constants.
 */
final class SwitchedModel implements Forwarding {
    /**
     * One observation's handles.
     *
     * @param weight 1 while it counts, and 0 otherwise
     * @param shift added to its log
     * @param observed whether all that it is computed from was observed
     * @param count its law, if it is a count
     * @param other its part of a fleet's law, if that is not normal
     */
    record Handle(Var weight, Var shift, boolean observed, Optional<CountLaw> count, Optional<FleetLaw.Term> other) {}

    private static final double WIDE = 10;

    private final Tracer tracer = new Tracer();
    private final Model model = tracer.model();
    private final Map<String, Double> fitted;
    private final Map<String, Boolean> switched;
    private final Map<String, Handle> handles = new HashMap<>();

    private final Map<Integer, Var> yearWeights = new TreeMap<>();
    private final int lastYear;

    /**
     * Takes the fitted values by name.
     *
     * @param switched by the name of each fleet's observation, whether it is needed
     * @param lastYear the last year whose states are needed
     */
    SwitchedModel(Map<String, Double> fitted, Map<String, Boolean> switched, int lastYear) {
        this.fitted = fitted;
        this.switched = switched;
        this.lastYear = lastYear;
    }

    /** By year, a weight that is 1 while its states follow their process, and 0 otherwise. */
    Map<Integer, Var> yearWeights() {
        return yearWeights;
    }

    Objective compile() {
        return model.compile();
    }

    /** Empty for a missing observation that its law leaves out. */
    Optional<Handle> handle(Site site) {
        return Optional.ofNullable(handles.get(site.name()));
    }

    @Override
    public Var parameter(String name, double start, double lower, double upper) {
        return Var.of(fitted.getOrDefault(name, start));
    }

    @Override
    public Var flat(Site site) {
        if (Double.isNaN(site.time()) || Math.round(site.time()) > lastYear) {
            return Var.of(atFit(site).value());
        }
        Var state = tracer.flat(atFit(site));
        double centre = Double.isNaN(site.origin()) ? atFit(site).value() : site.origin();
        NormalLaw.of(Var.of(centre), Var.of(WIDE), 0).addDensity(List.of(state), model);
        return state;
    }

    @Override
    public List<Var> states(List<Site> sites, Function<List<Var>, Law> law) {
        List<Site> placed = sites.stream().map(this::atFit).toList();
        double time = sites.get(0).time();
        if (!sites.stream().allMatch(site -> site.time() == time)) {
            return tracer.states(placed, law);
        }
        int year = (int) Math.round(time);
        if (year > lastYear) {
            return placed.stream().map(site -> Var.of(site.value())).toList();
        }
        List<Var> values = placed.stream().map(tracer::flat).toList();
        Var weight = yearWeights.computeIfAbsent(year, key -> model.parameter("year", 1));
        Law process = law.apply(values);
        model.weigh(weight);
        // A state that is switched off may leave a truncated law's range, where even a weight of zero gives NaN.
        boolean bounded = process instanceof TruncatedLaw;
        process.addDensity(
                bounded
                        ? List.of(values.get(0)
                                .times(weight)
                                .plus(process.centre(0).times(Var.ONE.minus(weight))))
                        : values,
                model);
        model.weigh(Var.ONE.minus(weight));
        IntStream.range(0, values.size())
                .forEach(i ->
                        model.add(values.get(i).minus(placed.get(i).value()).square()));
        model.weigh(Var.ONE);
        return values;
    }

    @Override
    public void observe(List<Site> sites, Law law) {
        if (sites.isEmpty() || !switched.containsKey(sites.get(0).name())) {
            tracer.observe(sites, law);
            return;
        }
        if (sites.stream().noneMatch(site -> switched.getOrDefault(site.name(), false))) {
            return;
        }
        IntPredicate present = i -> !Double.isNaN(sites.get(i).value());
        List<Var> values = IntStream.range(0, sites.size())
                .mapToObj(i -> present.test(i)
                        ? model.input(sites.get(i).value())
                        : flat(new Site(
                                sites.get(i).name(),
                                start(law.centre(i)),
                                sites.get(i).time(),
                                sites.get(i).origin())))
                .toList();
        Optional<CountLaw> count = law instanceof CountLaw counts ? Optional.of(counts) : Optional.empty();
        List<FleetLaw.Term> terms =
                law instanceof FleetLaw fleet && !fleet.isNormal() ? fleet.terms(values) : List.of();
        law.addDensity(values, model, (i, value) -> {
            Handle handle = new Handle(
                    model.parameter("weight", 1),
                    model.parameter("shift", 0),
                    !model.isRandom(value),
                    count,
                    terms.stream().skip(i).findFirst());
            handles.put(sites.get(i).name(), handle);
            model.weigh(handle.weight());
            return count.isPresent() || !terms.isEmpty() ? value : value.plus(handle.shift());
        });
        model.weigh(Var.ONE);
    }

    @Override
    public Realiser receiver() {
        return tracer;
    }

    private Site atFit(Site site) {
        return new Site(site.name(), fitted.getOrDefault(site.name(), site.value()), site.time());
    }
}
