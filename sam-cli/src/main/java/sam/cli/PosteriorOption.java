package sam.cli;

import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import sam.api.InputException;
import sam.api.result.ResultTable;
import sam.core.FittedModel;
import sam.diagnostics.Batch;
import sam.diagnostics.Posterior;
import sam.diagnostics.SamplingRequest;
import sam.io.ResultFiles;

/** {@code --posterior}, by which a command starts from the posterior's draws. */
final class PosteriorOption {
    @Option(
            names = "--posterior",
            order = 6,
            description = "Sample the posterior first, and draw from that in place of the normal approximation.")
    boolean wanted;

    @Mixin
    SampleOptions options = new SampleOptions();

    /** Refuses options of sampling that would do nothing. */
    void check(AnalysisCommand command) {
        options.sampling(command.seed);
        for (String option : SampleOptions.NAMES) {
            if (!wanted && command.has(option)) {
                throw new InputException(option + " says how to sample the posterior, and so needs --posterior");
            }
        }
    }

    void refuseIf(boolean clash, String why) {
        if (wanted && clash) {
            throw new InputException("--posterior cannot be used " + why);
        }
    }

    /** A text that differs whenever the draws do. */
    String fingerprint(long seed) {
        return wanted ? options.sampling(seed).toString() : "";
    }

    /**
     * The fit to draw from; empty if its chains did not converge, which the command is told.
     *
     * @param own whether it is the result's own fit, whose posterior is then stored too
     */
    Optional<FittedModel> drawn(AnalysisCommand command, FittedModel fit, boolean own, Batch batch, ResultFiles files) {
        if (!wanted) {
            return Optional.of(fit);
        }
        SamplingRequest sampling = options.sampling(command.seed);
        Posterior posterior = sampling.run(fit, batch);
        ResultFiles sampled = new ResultFiles("sample");
        PosteriorOutput.write(posterior, sampling, command.terminal, sampled);
        if (own) {
            files.include(sampled);
        }
        if (!posterior.converged()) {
            command.unconverged = true;
            command.terminal.message("sam " + command.name() + " --posterior needs chains that converged, and stops.");
            return Optional.empty();
        }
        String note = "sam " + command.name() + " drew from the posterior" + (own ? "" : " of the operating model")
                + ": " + PosteriorOutput.size(sampling);
        command.terminal.report(List.of(""));
        files.tables(List.of(ResultTable.of(command.name() + "-start.csv", "What was drawn from", List.of(note))
                .text("note", text -> text)
                .build()));
        return Optional.of(posterior.draws().fit());
    }
}
