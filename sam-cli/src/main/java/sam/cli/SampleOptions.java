package sam.cli;

import java.util.List;
import picocli.CommandLine.Option;
import sam.diagnostics.SamplingRequest;

/** How a command samples the posterior. */
final class SampleOptions {
    static final List<String> NAMES = List.of("--chains", "--draws", "--warmup", "--acceptance", "--metric");

    @Option(names = "--chains", paramLabel = "N", order = 7, description = "Chains. Default: 4.")
    int chains = SamplingRequest.DEFAULT.chains();

    @Option(names = "--draws", paramLabel = "N", order = 7, description = "Draws of each chain. Default: 1000.")
    int draws = SamplingRequest.DEFAULT.draws();

    @Option(
            names = "--warmup",
            paramLabel = "N",
            order = 7,
            description = "Transitions that tune each chain, and are not kept. Default: 200.")
    int warmup = SamplingRequest.DEFAULT.warmup();

    @Option(
            names = "--acceptance",
            paramLabel = "P",
            order = 7,
            description =
                    "The mean acceptance to tune the step to; a higher one gives fewer divergences. Default: 0.8.")
    double acceptance = SamplingRequest.DEFAULT.acceptance();

    @Option(
            names = "--metric",
            paramLabel = "NAME",
            order = 7,
            description = "following, fixed or diagonal. It changes only the speed. Default: following.")
    String metric = SamplingRequest.DEFAULT.metric();

    /** Refuses values that are out of range. */
    SamplingRequest sampling(long seed) {
        return new SamplingRequest(chains, warmup, draws, acceptance, metric, seed);
    }
}
