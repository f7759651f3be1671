package sam.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import sam.api.AssessmentModel;
import sam.api.Weighting;
import sam.api.result.ResultTable;
import sam.api.result.YearSummary;
import sam.core.FittedModel;
import sam.core.Sam;
import sam.diagnostics.Batch;
import sam.diagnostics.Comparison;
import sam.diagnostics.ModelAverage;
import sam.diagnostics.tables.ComparisonTables;
import sam.diagnostics.validation.Ensemble;
import sam.io.EnsembleFile;
import sam.io.ResultFiles;
import sam.io.StudyFolder;

/** Fits and weighs the models of an ensemble, and writes its result folder. */
record EnsembleRun(ModelCommand command, EnsembleFile file) {
    private static final int DRAWS = 2000;

    /** What a command does with the weighted models. */
    interface Analysis {
        void add(Ensemble ensemble, List<Double> weights, List<YearSummary> summary, ResultFiles files);
    }

    /** Returns the exit status. The first model is adjusted, since the settings of any analysis are its own. */
    int run(Sam sam, UnaryOperator<AssessmentModel> adjust, Analysis analysis) {
        Terminal terminal = command.terminal;
        Map<String, GivenModel> given = new LinkedHashMap<>();
        file.models().forEach((name, path) -> {
            GivenModel read = GivenModel.read(path, command.model.smoother, sam.catalogue(), terminal);
            given.put(name, given.isEmpty() ? read.adjusted(adjust) : read);
        });
        Path folder = command.resultFolder();
        StudyFolder study = new StudyFolder(folder);
        study.checkWritable(given.size(), EnsembleFile.SAVED, "ensemble.csv", "summary.csv", "compare.csv");
        Map<String, FittedModel> models = new LinkedHashMap<>();
        given.forEach((name, model) -> {
            FittedModel fit = model.fit(sam);
            models.put(name, fit);
            terminal.warn(fit.warnings().stream()
                    .map(warning -> name + ": " + warning)
                    .toList());
            fit.failure()
                    .ifPresent(why -> terminal.warn(
                            List.of("there is no ensemble, since " + name + " does not converge: " + why)));
        });
        List<String> names = List.copyOf(models.keySet());
        List<FittedModel> fits = List.copyOf(models.values());
        // All the files go under one name, so that none outlives the weights that it rests on.
        ResultFiles files =
                new ResultFiles("ensemble").tables(ComparisonTables.of(names, fits, Comparison.ranksOfModels(fits)));
        Batch batch = Batches.of(
                sam,
                terminal,
                folder,
                given.values().stream().map(GivenModel::model).toList());
        boolean converged = fits.stream().allMatch(FittedModel::converged);
        if (converged) {
            weigh(new Ensemble(models, file.weighting()), batch, analysis, files);
        }
        files.warnings(terminal.takeWarnings());
        new ResultWriter(folder, terminal, () -> study.write(fits, sam.catalogue(), files)).finish();
        batch.clearJournal();
        terminal.report(List.of("", "Results are in " + folder));
        return converged ? ExitStatus.SUCCESS : ExitStatus.NOT_CONVERGED;
    }

    private void weigh(Ensemble ensemble, Batch batch, Analysis analysis, ResultFiles files) {
        Terminal terminal = command.terminal;
        List<String> names = List.copyOf(ensemble.models().keySet());
        List<FittedModel> fits = List.copyOf(ensemble.models().values());
        if (ensemble.weighting() instanceof Weighting.Akaike && Comparison.flatPriorsOfModelsDiffer(fits)) {
            terminal.warn(List.of(CompareCommand.FLAT_PRIORS + "'weights: stacked'"));
        }
        List<Double> weights = ensemble.weights(command.seed, batch);
        ModelAverage.Mixture average =
                ModelAverage.mixture(fits, weights, DRAWS, command.seed).first();
        List<YearSummary> summary = ensemble.summary(average.years(), weights);
        List<ResultTable> tables = ensemble.tables(weights, summary);
        files.tables(tables)
                .tables(List.of(
                        ComparisonTables.average(average.years()),
                        ComparisonTables.density(names, average.densities())))
                .text(EnsembleFile.SAVED, EnsembleFile.saved(names, weights));
        ResultTable weighted = ResultTable.find(tables, "ensemble.csv");
        terminal.report(List.of(weighted.title()));
        terminal.report(new TableView(weighted.rows())
                .text("Model", "model")
                .fixed("Weight", "weight", 3)
                .brief("Last SSB", "ssb")
                .lines());
        terminal.report(FitReport.afterBlankLine(
                FitReport.lastYears(summary, "Fbar " + fits.get(0).first().fbarAges())));
        analysis.add(ensemble, weights, summary, files);
    }
}
