package sam.cli;

import java.util.List;
import picocli.CommandLine.Option;
import sam.api.InputException;
import sam.autodiff.Sampling;

/** How a command samples the posterior. */
final class SampleOptions {
    static final List<String> NAMES = List.of("--chains", "--draws", "--warmup", "--acceptance", "--metric");

    @Option(names = "--chains", paramLabel = "N", order = 7, description = "Chains. Default: 4.")
    int chains = Sampling.DEFAULT.chains();

    @Option(names = "--draws", paramLabel = "N", order = 7, description = "Draws of each chain. Default: 1000.")
    int draws = Sampling.DEFAULT.draws();

    @Option(
            names = "--warmup",
            paramLabel = "N",
            order = 7,
            description = "Transitions that tune each chain, and are not kept. Default: 200.")
    int warmup = Sampling.DEFAULT.warmup();

    @Option(
            names = "--acceptance",
            paramLabel = "P",
            order = 7,
            description =
                    "The mean acceptance to tune the step to; a higher one gives fewer divergences. Default: 0.8.")
    double acceptance = Sampling.DEFAULT.acceptance();

    @Option(
            names = "--metric",
            paramLabel = "NAME",
            order = 7,
            description = "following, fixed or diagonal. It changes only the speed. Default: following.")
    String metric = "following";

    /** Refuses values that are out of range. */
    Sampling sampling(long seed) {
        AnalysisCommand.atLeast(1, chains, "--chains");
        AnalysisCommand.atLeast(20, draws, "--draws");
        AnalysisCommand.atLeast(0, warmup, "--warmup");
        if (!(acceptance > 0 && acceptance < 1)) {
            throw new InputException("--acceptance must be between 0 and 1, not " + acceptance);
        }
        for (Sampling.Metric each : Sampling.Metric.values()) {
            if (each.name().equalsIgnoreCase(metric)) {
                return new Sampling(chains, warmup, draws, acceptance, each, seed);
            }
        }
        throw new InputException("--metric must be following, fixed or diagonal, not '" + metric + "'");
    }
}
