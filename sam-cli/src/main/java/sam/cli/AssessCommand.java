package sam.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import sam.api.Assessment;
import sam.api.InputException;
import sam.api.result.Fit;
import sam.core.Sam;
import sam.diagnostics.Batch;
import sam.io.ResultFiles;

@Command(
        description = "Fit a model, run the diagnostics, the reference points and the forecast, and write one report.",
        footer = "  sam assess examples/glimmerfish")
final class AssessCommand extends AnalysisCommand {
    @Option(
            names = "--peels",
            paramLabel = "N",
            order = 3,
            description = "Retrospective peels; 0 for none. Default: 5.")
    int peels = 5;

    @Option(names = "--jitter", paramLabel = "N", order = 4, description = "Jittered starts; 0 for none. Default: 10.")
    int starts = 10;

    @Option(names = "--selftest", paramLabel = "N", order = 5, description = "Self-test runs. Default: none.")
    int simulations;

    @Mixin
    SparkOption spark = new SparkOption();

    AssessCommand(Terminal terminal) {
        super("assess", terminal);
    }

    @Override
    Assessment adjust(Assessment assessment) {
        return forecast().adjust(assessment);
    }

    @Override
    void check(Assessment assessment, Sam sam) {
        atLeast(0, peels, "--peels");
        atLeast(0, starts, "--jitter");
        atLeast(0, simulations, "--selftest");
        if (assessment.settings().forecast().isPresent()) {
            forecast().check(assessment, sam);
        }
    }

    /** Jitter may find the optimum that a failed fit missed. */
    @Override
    boolean needsConvergence() {
        return false;
    }

    @Override
    void analyse(Fit fit, Batch batch, ResultFiles files) {
        for (AnalysisCommand step : steps()) {
            step.seed = seed;
            if (fit.converged() || !step.needsConvergence()) {
                terminal.report(List.of("== " + step.name() + " =="));
                files.include(attempt(step, fit, batch).warnings(terminal.takeWarnings()));
                terminal.report(List.of(""));
            } else {
                terminal.message("The step " + step.name() + " needs a fit that converged, and is skipped.");
            }
        }
    }

    /** A step that cannot be done for this model leaves its reason, and does not stop the others. */
    private ResultFiles attempt(AnalysisCommand step, Fit fit, Batch batch) {
        try {
            ResultFiles files = new ResultFiles(step.name());
            step.check(fit.assessment(), batch.sam());
            step.analyse(fit, batch, files);
            return files;
        } catch (InputException refusal) {
            terminal.warn(List.of("the step " + step.name() + " is skipped: " + refusal.getMessage()));
            return new ResultFiles(step.name());
        }
    }

    private List<AnalysisCommand> steps() {
        List<AnalysisCommand> steps = new ArrayList<>(List.of(new ResidualsCommand(terminal)));
        if (peels > 0) {
            RetroCommand retro = new RetroCommand(terminal);
            retro.peels = peels;
            retro.slopes = true;
            steps.add(retro);
        }
        steps.add(new LeaveOutCommand(terminal));
        if (starts > 0) {
            JitterCommand jitter = new JitterCommand(terminal);
            jitter.runs = starts;
            steps.add(jitter);
        }
        if (simulations > 0) {
            SelfTestCommand test = new SelfTestCommand(terminal);
            test.runs = simulations;
            steps.add(test);
        }
        steps.add(new RefpointsCommand(terminal));
        steps.add(forecast());
        return steps;
    }

    private ForecastCommand forecast() {
        ForecastCommand forecast = new ForecastCommand(terminal);
        forecast.spec = spec;
        forecast.seed = seed;
        return forecast;
    }
}
