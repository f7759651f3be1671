package sam.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import sam.api.AssessmentModel;
import sam.api.InputException;
import sam.core.FittedModel;
import sam.core.Rival;
import sam.core.Sam;
import sam.diagnostics.Batch;
import sam.diagnostics.Jitter;
import sam.io.EnsembleFile;
import sam.io.ResultFiles;
import sam.io.ResultFolder;
import sam.report.Verdict;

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

    @Mixin
    LastYearOption lastYear = new LastYearOption();

    AssessCommand(Terminal terminal) {
        super("assess", terminal);
    }

    @Override
    AssessmentModel adjust(AssessmentModel given) {
        return forecast().adjust(given);
    }

    @Override
    void check(AssessmentModel given, Sam sam) {
        if (lastYear.folder != null
                || given.forecast().isPresent()
                || given.stocks().values().stream()
                        .anyMatch(own -> own.settings().forecast().isPresent())) {
            forecast().check(given, sam);
        }
    }

    @Override
    void checkOptions() {
        atLeast(0, peels, "--peels");
        atLeast(0, starts, "--jitter");
        atLeast(0, simulations, "--selftest");
    }

    /** Jitter may find the optimum that a failed fit missed. */
    @Override
    boolean needsConvergence() {
        return false;
    }

    @Override
    void analyse(FittedModel fit, Batch batch, ResultFiles files) {
        for (AnalysisCommand step : steps()) {
            step.seed = seed;
            if (fit.converged() || !step.needsConvergence()) {
                perform(step, files, own -> {
                    step.check(fit.model(), batch.sam());
                    step.analyse(fit, batch, own);
                });
            } else {
                terminal.message("The step " + step.name() + " needs a fit that converged, and is skipped.");
            }
        }
    }

    /** The diagnostics are each model's own, so of them only the search for rival optima is run. */
    @Override
    Optional<Integer> runEnsemble(Sam sam) {
        return EnsembleFile.read(model.path).map(file -> {
            checkOptions();
            if (has("--peels") || has("--selftest") || lastYear.folder != null) {
                throw new InputException("--peels, --selftest and --last-year do not apply to an ensemble");
            }
            int status = new EnsembleRun(this, file).run(sam, this::adjust, (ensemble, weights, summary, files) -> {
                terminal.warn(
                        List.of(
                                "an ensemble has no residuals, retrospective or leave-out; give sam assess each of its models for those"));
                ensemble.models().forEach((name, fit) -> warnOfRivals(name, fit, sam));
                RefpointsCommand points = new RefpointsCommand(terminal);
                points.seed = seed;
                orSkip(points, () -> points.average(ensemble, weights, sam, files));
                orSkip(forecast(), () -> forecast().pool(ensemble, weights, summary, files));
            });
            conclude(resultFolder());
            return status;
        });
    }

    private void warnOfRivals(String name, FittedModel fit, Sam sam) {
        if (starts > fit.model().jitteredStarts()) {
            Map<Integer, Rival> rivals =
                    Jitter.rivals(Jitter.of(fit, starts, new JitterCommand(terminal).sd, seed, Batch.of(sam)));
            Rival.warning(List.copyOf(rivals.values()))
                    .ifPresent(warning -> terminal.warn(List.of(name + ": " + warning)));
        }
    }

    /** Whether the step could be done for this model. */
    private boolean orSkip(AnalysisCommand step, Runnable work) {
        try {
            work.run();
            return true;
        } catch (InputException refusal) {
            terminal.warn(List.of("the step " + step.name() + " is skipped: " + refusal.getMessage()));
            return false;
        }
    }

    /** The warnings were printed as they arose, so they are only counted. */
    @Override
    void conclude(Path folder) {
        Verdict verdict = ResultFolder.verdict(folder);
        List<String> lines = new ArrayList<>(List.of("== verdict =="));
        verdict.status().forEach(status -> lines.add(status.text()));
        int warnings = 0;
        for (Verdict.Finding finding : verdict.findings()) {
            if (finding.topic() == Verdict.Topic.WARNING) {
                warnings += Math.max(1, finding.details().size());
            } else {
                lines.add(finding.level() + ": " + finding.text());
            }
        }
        if (warnings > 0) {
            lines.add(Verdict.Level.CHECK + ": The report lists " + warnings
                    + (warnings == 1 ? " warning." : " warnings."));
        }
        terminal.report(lines.stream().map(line -> line.replace('–', '-')).toList());
    }

    /**
     * Saves the fit and the finished steps, and runs one more. A step that cannot be done for this model leaves its reason,
     * and does not stop the others.
     */
    private void perform(AnalysisCommand step, ResultFiles files, Consumer<ResultFiles> work) {
        save.run();
        terminal.report(List.of("== " + step.name() + " =="));
        ResultFiles own = new ResultFiles(step.name());
        ResultFiles kept = orSkip(step, () -> work.accept(own)) ? own : new ResultFiles(step.name());
        files.include(kept.warnings(terminal.takeWarnings()));
        terminal.report(List.of(""));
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
        steps.add(new LaplaceCommand(terminal));
        steps.add(new RefpointsCommand(terminal));
        steps.add(forecast());
        return steps;
    }

    private ForecastCommand forecast() {
        ForecastCommand forecast = new ForecastCommand(terminal);
        forecast.spec = spec;
        forecast.seed = seed;
        forecast.model = model;
        forecast.out = out;
        forecast.lastYear = lastYear;
        return forecast;
    }
}
