package sam.core.projection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import sam.api.InputException;
import sam.autodiff.Var;
import sam.core.internal.joint.StatedModel;
import sam.core.internal.sample.SampledModel;

/** The fitted states that a projection starts from: their estimates, or draws from their joint normal distribution or their posterior. */
final class StateDraws {
    private final Dynamics dynamics;
    private final RestatedModel model;
    private final Draws draws;
    private final List<Asked> asked = new ArrayList<>();
    private final List<Function<StatedModel, List<Var>>> held = new ArrayList<>();

    private static final class Asked {
        final int turn;
        final String name;
        final Function<StatedModel, Var> expression;
        final double[] column;
        final boolean conditional;

        Asked(int turn, String name, Function<StatedModel, Var> expression, double[] column, boolean conditional) {
            this.turn = turn;
            this.name = name;
            this.expression = expression;
            this.column = column;
            this.conditional = conditional;
        }
    }

    StateDraws(Dynamics dynamics, RestatedModel model, Draws draws) {
        this.dynamics = dynamics;
        this.model = model;
        this.draws = draws;
    }

    boolean isRandom() {
        return draws.errors() == Draws.Errors.PROCESS_AND_STATES;
    }

    /** The column that {@link #fill} will draw. Its values do not depend on what is asked for later. */
    double[] ask(String name, Function<StatedModel, Var> expression) {
        return ask(Integer.MIN_VALUE, name, expression);
    }

    /** The same for a future year's value, which counts as asked for after all those of earlier years. */
    double[] ask(int year, String name, Function<StatedModel, Var> expression) {
        double[] column = new double[draws.count()];
        Arrays.fill(column, model.start(expression.apply(model.stated())));
        asked.add(new Asked(year, name, expression, column, false));
        return column;
    }

    /**
     * Asks for a component's latent states. They trade off against its parameters, as a regime does against the mean
     * level, and a projection holds those at their estimates. So the states are drawn given them.
     */
    void ask(List<RestatedModel.Latent> latents, Function<StatedModel, List<Var>> parameters) {
        held.add(parameters);
        for (RestatedModel.Latent latent : latents) {
            Function<StatedModel, Var> traced =
                    fitted -> Objects.requireNonNull(dynamics.variables().get(latent.name));
            asked.add(new Asked(Integer.MIN_VALUE, latent.name, traced, latent.column, true));
        }
    }

    void fill() {
        if (!isRandom()) {
            return;
        }
        asked.sort(Comparator.comparingInt(each -> each.turn));
        Optional<SampledModel> posterior = dynamics.estimatedBy().posterior();
        if (posterior.isPresent()) {
            fill(posterior.get());
            return;
        }
        StatedModel fitted = dynamics.estimatedBy().stated();
        double[][] factor = factor(dynamics.estimatedBy()
                .read(optimum -> optimum.covariance(Stream.concat(
                                held.stream()
                                        .flatMap(each -> each.apply(fitted).stream())
                                        .filter(parameter -> optimum.sd(parameter) > 0),
                                asked.stream().map(each -> each.expression.apply(fitted)))
                        .toList())));
        int parameters = factor.length - asked.size();
        for (int j = 0; j < factor.length; j++) {
            double[] normals = draws.innovations(RandomGenerator::nextGaussian, draws.streams().stream("base", j));
            for (int i = Math.max(j, parameters); i < factor.length; i++) {
                Asked state = asked.get(i - parameters);
                add(state.column, state.conditional && j < parameters ? 0 : factor[i][j], normals);
            }
        }
    }

    /** The futures take the posterior's draws in a random order, and begin again if they are more. */
    private void fill(SampledModel posterior) {
        int[] order = posterior.shuffled(draws.streams().stream("base", 0));
        StatedModel fitted = dynamics.estimatedBy().stated();
        Function<StatedModel, List<Var>> parameters = stated ->
                held.stream().flatMap(each -> each.apply(stated).stream()).toList();
        Regression given = new Regression(
                posterior.values(parameters), dynamics.estimatedBy().values(states -> parameters.apply(fitted)));
        double[][] values = posterior.values(stated -> asked.stream()
                .map(each -> each.conditional
                        ? Objects.requireNonNull(posterior.variables().get(each.name))
                        : each.expression.apply(stated))
                .toList());
        for (int i = 0; i < values.length; i++) {
            double[] own = asked.get(i).conditional ? given.atEstimates(values[i]) : values[i];
            Arrays.setAll(asked.get(i).column, row -> own[order[row % order.length]]);
        }
    }

    private static void add(double[] sum, double weight, double[] term) {
        for (int row = 0; weight != 0 && row < sum.length; row++) {
            sum[row] += weight * term[row];
        }
    }

    /** The lower Cholesky factor, with a zero column for an expression that those before it determine. */
    private double[][] factor(double[][] covariance) {
        double[][] lower = new double[covariance.length][covariance.length];
        for (int i = 0; i < lower.length; i++) {
            if (!Double.isFinite(covariance[i][i])) {
                throw new InputException(
                        "the fit gives no uncertainty for " + asked.get(i - lower.length + asked.size()).name
                                + ", so it cannot be drawn. Only a deterministic forecast can be made");
            }
            for (int j = 0; j <= i; j++) {
                double rest = covariance[i][j];
                for (int k = 0; k < j; k++) {
                    rest -= lower[i][k] * lower[j][k];
                }
                if (j < i) {
                    lower[i][j] = lower[j][j] == 0 ? 0 : rest / lower[j][j];
                } else if (rest > Regression.EXPLAINED * covariance[i][i]) {
                    lower[i][i] = Math.sqrt(rest);
                }
            }
        }
        return lower;
    }
}
