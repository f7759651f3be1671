package sam.core.internal.law;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import sam.autodiff.Var;

/** Carries out the statements with random numbers. Every value that it returns is a constant. */
public final class Simulator implements Realiser {

    private final Map<String, Double> known;
    private final boolean newStates;
    private final RandomGenerator random;
    private final Map<String, Double> observations = new HashMap<>();

    /**
     * Takes parameters and flat latent variables from the known values, or else from their starts.
     *
     * @param newStates whether the other latent variables are drawn, or taken in the same way
     */
    public Simulator(Map<String, Double> known, boolean newStates, RandomGenerator random) {
        this.known = known;
        this.newStates = newStates;
        this.random = random;
    }

    /** What was drawn for an observation's site. */
    public double observed(Site site) {
        return Objects.requireNonNull(observations.get(site.name()));
    }

    @Override
    public Var parameter(String name, double start, double lower, double upper) {
        return Var.of(known.getOrDefault(name, Math.max(lower, Math.min(upper, start))));
    }

    @Override
    public Var flat(Site site) {
        return Var.of(known.getOrDefault(site.name(), site.value()));
    }

    /** Repeats one draw until it agrees with the law that it leads to. */
    @Override
    public List<Var> states(List<Site> sites, Function<List<Var>, Law> law) {
        List<Var> given = sites.stream().map(this::flat).toList();
        long seed = random.nextLong();
        if (!newStates) {
            // Writing the law lets its component declare the latent states in it.
            Objects.requireNonNull(law.apply(given));
            return given;
        }
        return constants(FixedPoint.of(
                numbers(given),
                values -> numbers(law.apply(constants(values)).draw(new SplittableRandom(seed))),
                sites.get(0).name()));
    }

    private static double[] numbers(List<Var> constants) {
        return constants.stream().mapToDouble(Var::value).toArray();
    }

    private static List<Var> constants(double[] numbers) {
        return DoubleStream.of(numbers).mapToObj(Var::of).toList();
    }

    @Override
    public void observe(List<Site> sites, Law law) {
        List<Var> values = law.draw(random);
        for (int i = 0; i < sites.size(); i++) {
            observations.put(sites.get(i).name(), values.get(i).value());
        }
    }

    @Override
    public void add(Var term) {}

    @Override
    public void penalise(Var z, Var logScale) {}

    @Override
    public double start(Var expression) {
        return expression.value();
    }
}
