package sam.diagnostics;

import java.util.Arrays;
import java.util.Locale;
import sam.api.InputException;
import sam.autodiff.Sampling;
import sam.core.FittedModel;
import sam.diagnostics.internal.Preconditions;

/** A {@link Sampling} as a user gives it, for callers that do not use the engine. Bad values are an {@link InputException}. */
public record SamplingRequest(int chains, int warmup, int draws, double acceptance, String metric, long seed) {
    public static final SamplingRequest DEFAULT = new SamplingRequest(
            Sampling.DEFAULT.chains(),
            Sampling.DEFAULT.warmup(),
            Sampling.DEFAULT.draws(),
            Sampling.DEFAULT.acceptance(),
            Sampling.DEFAULT.metric().name(),
            Sampling.DEFAULT.seed());

    public SamplingRequest {
        Preconditions.atLeast(1, chains, "chains");
        Preconditions.atLeast(0, warmup, "warm-up transitions");
        Preconditions.atLeast(Posterior.FEWEST_DRAWS, draws, "draws");
        if (!(acceptance > 0 && acceptance < 1)) {
            throw new InputException("the acceptance must be between 0 and 1, not " + acceptance);
        }
        if (Arrays.stream(Sampling.Metric.values()).map(Enum::name).noneMatch(metric::equalsIgnoreCase)) {
            throw new InputException("the metric must be following, fixed or diagonal, not '" + metric + "'");
        }
    }

    /** As {@link Posterior#of}. */
    public Posterior run(FittedModel fit, Batch batch) {
        Sampling.Metric chosen = Sampling.Metric.valueOf(metric.toUpperCase(Locale.ROOT));
        return Posterior.of(fit, new Sampling(chains, warmup, draws, acceptance, chosen, seed), batch);
    }
}
