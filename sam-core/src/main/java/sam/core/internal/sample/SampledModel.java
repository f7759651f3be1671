package sam.core.internal.sample;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import sam.api.Assessment;
import sam.api.AssessmentModel;
import sam.api.InputException;
import sam.api.plugin.Catalogue;
import sam.api.settings.ParameterRule;
import sam.autodiff.Optimum;
import sam.autodiff.Sample;
import sam.autodiff.Sampling;
import sam.autodiff.Var;
import sam.core.PosteriorDraws.DefaultPrior;
import sam.core.internal.joint.StatedModel;

/**
 * A model that is stated again with no bounds and a proper posterior, and the draws from that.
 *
 * @param variables its parameters on the working scale and its latent variables, by name
 */
public record SampledModel(StatedModel stated, Map<String, Var> variables, List<DefaultPrior> priors, Sample sample) {
    /** The posterior before it is sampled. */
    public record Prepared(StatedModel stated, Map<String, Var> variables, List<DefaultPrior> priors, Optimum mode) {
        public SampledModel sample(Sampling sampling, int threads, IntConsumer progress) {
            return new SampledModel(stated, variables, priors, mode.sampler().sample(sampling, threads, progress));
        }
    }

    /** Chooses the default priors by a fit, and finds the mode with them. */
    public static Prepared prepare(Fitted fit, Catalogue catalogue, int threads) {
        AssessmentModel model = fit.stated().assessment();
        Noting plain = new Noting();
        StatedModel.state(plain(model), catalogue, plain);
        Noting posterior = new Smoothed(plain, fit::uses);
        StatedModel stated = StatedModel.state(model, catalogue, posterior);
        List<DefaultPrior> priors = DefaultPriors.add(fit, plain, posterior, stated);
        Optimum mode = posterior.tracer.model().compile().minimiseNear(fit.optimum(), threads);
        if (mode.failure().isPresent() || !mode.sampler().canSample()) {
            throw new InputException("the posterior has no mode for the chains to start from: "
                    + mode.failure().orElse("it is flat in some direction")
                    + ". Fix the parameters that the data do not determine, or give them priors");
        }
        return new Prepared(stated, posterior.variables(), priors, mode);
    }

    /** The model without the user's starts, bounds and priors. */
    private static AssessmentModel plain(AssessmentModel model) {
        UnaryOperator<List<ParameterRule>> fixing =
                rules -> rules.stream().filter(rule -> rule.fixed() != null).toList();
        return model
                .withEach((name, own) -> new Assessment(
                        own.stock(),
                        own.settings().toBuilder()
                                .parameterRules(fixing.apply(own.settings().parameterRules()))
                                .build()))
                .toBuilder()
                .parameterRules(fixing.apply(model.parameterRules()))
                .build();
    }

    /** By expression, its value in each draw. A new expression extends the model's graph, so threads take turns. */
    public double[][] values(Function<StatedModel, List<Var>> expressions) {
        synchronized (sample) {
            return sample.values(expressions.apply(stated));
        }
    }

    /** The draws' numbers in a random order. */
    public int[] shuffled(RandomGenerator random) {
        int[] order = new int[sample.size()];
        for (int i = 0; i < order.length; i++) {
            int place = random.nextInt(i + 1);
            order[i] = order[place];
            order[place] = i;
        }
        return order;
    }

    /** One of the draws, as values for another trace's variables. */
    public Map<Var, Double> pick(RandomGenerator random, Map<String, Var> others) {
        synchronized (sample) {
            ToDoubleFunction<Var> draw = sample.draw(random.nextInt(sample.size()));
            Map<Var, Double> values = new HashMap<>();
            others.forEach((name, other) ->
                    values.put(other, draw.applyAsDouble(Objects.requireNonNull(variables.get(name)))));
            return values;
        }
    }
}
