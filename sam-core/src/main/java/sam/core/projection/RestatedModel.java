package sam.core.projection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import sam.api.distribution.Normal;
import sam.autodiff.Columns;
import sam.autodiff.Var;
import sam.core.internal.declare.LatentProcess;
import sam.core.internal.joint.StatedModel;
import sam.core.internal.law.Forwarding;
import sam.core.internal.law.Law;
import sam.core.internal.law.Realiser;
import sam.core.internal.law.Simulator;
import sam.core.internal.law.Site;

/**
 * A model that is stated again in constants, but for the latent states of its components. Those are columns with a value
 * for each future, and one that is declared for a later year is drawn from its law there and then. For one thread.
 */
final class RestatedModel implements Forwarding {
    /** A latent state of the model's own years. Its column starts at the estimate. */
    static final class Latent {
        final String name;
        final Normal law;
        final double[] column;
        final Var variable;

        private Latent(String name, Normal law, double[] column, Var variable) {
            this.name = name;
            this.law = law;
            this.column = column;
            this.variable = variable;
        }
    }

    private final Simulator constants;
    private final int count;
    private final Columns columns;
    private final Function<String, double[]> innovations;
    private final Map<Var, Latent> latents = new LinkedHashMap<>();
    private final List<Var> dependent = new ArrayList<>();
    private final StatedModel stated;

    RestatedModel(Dynamics dynamics, Draws draws) {
        this(
                dynamics,
                draws.count(),
                name -> draws.innovations(RandomGenerator::nextGaussian, draws.streams().stream(name, 0)));
    }

    /** Takes the standard normal innovations of a latent state by its name. */
    RestatedModel(Dynamics dynamics, int count, Function<String, double[]> innovations) {
        this.count = count;
        this.innovations = innovations;
        constants = new Simulator(dynamics.restatement().values(), false, new SplittableRandom(0));
        columns = new Columns(count);
        stated = StatedModel.state(dynamics.model(), dynamics.restatement().catalogue(), this);
    }

    StatedModel stated() {
        return stated;
    }

    Columns columns() {
        return columns;
    }

    /** A component's latent states in the model's own years, but for those that the user fixed. */
    List<Latent> latents(LatentProcess process) {
        return process.states().stream()
                .map(latents::get)
                .filter(Objects::nonNull)
                .toList();
    }

    /** Takes the states that were declared since the last call, and whose law depends on a projected year. */
    List<Var> takeDependent() {
        List<Var> taken = List.copyOf(dependent);
        dependent.clear();
        return taken;
    }

    /** An expression at the estimates, as a constant. */
    Var estimate(Var expression) {
        return Var.of(start(expression));
    }

    /** Draws a state of the model's own years from its law, in place of its estimate. */
    void redraw(Latent latent) {
        System.arraycopy(columns.evaluate(drawn(latent.name, latent.law)), 0, latent.column, 0, count);
    }

    @Override
    public Var latent(Site site, Normal normal) {
        double[] column = new double[count];
        Arrays.fill(column, flat(site).value());
        Latent latent = new Latent(site.name(), normal, column, columns.of(column));
        latents.put(latent.variable, latent);
        return latent.variable;
    }

    @Override
    public Var futureLatent(String name, Normal normal) {
        Var state = drawn(name, normal);
        if (columns.isOpen(state)) {
            dependent.add(state);
            return state;
        }
        return columns.of(columns.evaluate(state));
    }

    @Override
    public void observe(List<Site> sites, Law law) {}

    @Override
    public double start(Var expression) {
        return columns.start(expression);
    }

    @Override
    public Realiser receiver() {
        return constants;
    }

    private Var drawn(String name, Normal law) {
        return law.mean().plus(law.sd().times(columns.of(innovations.apply(name))));
    }
}
