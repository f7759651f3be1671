package sam.cli;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import sam.api.data.Fleet;
import sam.diagnostics.validation.Fold;
import sam.diagnostics.validation.Prediction;
import sam.diagnostics.validation.Scheme;
import sam.diagnostics.validation.Score;
import sam.diagnostics.validation.Validation;
import sam.io.internal.result.ResultFiles;
import sam.io.internal.text.CsvTable;

/** A validation on the screen and in tables. */
record ValidationReport(Validation validation) {
    static final String PREDICTIONS = "predictions.csv";
    static final String SCORES = "scores.csv";
    static final String FOLDS = "folds.csv";

    void print(Scheme scheme, Terminal terminal) {
        TextTable counts = new TextTable("lr", "model", "converged");
        validation.folds().forEach((model, folds) -> {
            counts.add(model, converged(model) + " of " + folds.size());
            folds.forEach(fold -> fold.failure()
                    .ifPresent(
                            why -> terminal.warn(List.of(model + ": the fold of " + fold.year() + " failed: " + why))));
        });
        terminal.report(List.of("The folds of " + scheme.label(), ""));
        terminal.report(counts.lines());
        Refits.noteWarnings(
                terminal,
                validation.folds().values().stream().flatMap(List::stream).map(Fold::warnings),
                "folds",
                FOLDS);
        if (validation.comparedYears().isEmpty()) {
            terminal.message("There are no scores, since in no fold did every model converge.");
            return;
        }
        TextTable table = new TextTable(
                "llrrrrrrr",
                "data",
                "model",
                "RMSE",
                "relative",
                "RMSE of sums",
                "relative",
                "bias",
                "log score",
                "MASE");
        validation.scores().stream()
                .filter(score -> score.fleet().isEmpty())
                .forEach(score -> table.add(
                        score.part().label(),
                        score.model(),
                        Numbers.brief(score.rmse()),
                        Numbers.fixed(score.relativeRmse(), 3),
                        Numbers.brief(score.totalRmse()),
                        Numbers.fixed(score.relativeTotalRmse(), 3),
                        Numbers.fixed(score.bias(), 3),
                        Numbers.fixed(score.logScore(), 3),
                        Numbers.fixed(score.mase(), 3)));
        terminal.report(List.of(
                "",
                "Scores on the " + validation.comparedYears().size() + " folds in which every model converged",
                ""));
        terminal.report(table.lines());
    }

    void addTo(Scheme scheme, ResultFiles files) {
        CsvTable folds = new CsvTable("model", "year", "converged", "failure", "warnings", "scheme");
        CsvTable predictions = new CsvTable(
                "model",
                "year",
                "fleet",
                "age",
                "observed",
                "predicted",
                "converged",
                "fleet_name",
                "sd",
                "log_score",
                "conditional");
        validation
                .folds()
                .forEach((model, own) -> own.forEach(fold -> {
                    String converged = Boolean.toString(fold.converged());
                    folds.row()
                            .text(model)
                            .whole(fold.year())
                            .text(converged)
                            .text(fold.failure().orElse(""))
                            .text(Refits.cell(fold.warnings()))
                            .text(scheme.name().toLowerCase(Locale.ROOT));
                    for (Prediction each : fold.predictions()) {
                        predictions
                                .row()
                                .text(model)
                                .whole(each.year())
                                .whole(each.fleet())
                                .text(each.age() == Fleet.NO_AGE ? "" : Integer.toString(each.age()))
                                .number(each.observed())
                                .number(each.predicted())
                                .text(converged)
                                .text(each.fleetName())
                                .number(each.sd())
                                .number(each.logScore())
                                .number(each.conditional());
                    }
                }));
        files.table(PREDICTIONS, predictions).table(FOLDS, folds).table(SCORES, scores());
    }

    private CsvTable scores() {
        CsvTable table = new CsvTable(
                "model",
                "data",
                "fleet_name",
                "folds",
                "converged",
                "compared",
                "observations",
                "rmse",
                "relative_rmse",
                "total_rmse",
                "relative_total_rmse",
                "bias",
                "log_score",
                "mase");
        int compared = validation.comparedYears().size();
        for (Score score : validation.scores()) {
            table.row()
                    .text(score.model())
                    .text(score.part().label())
                    .text(score.fleet())
                    .whole(folds(score.model()).size())
                    .whole(converged(score.model()))
                    .whole(compared)
                    .whole(score.observations())
                    .number(score.rmse())
                    .number(score.relativeRmse())
                    .number(score.totalRmse())
                    .number(score.relativeTotalRmse())
                    .number(score.bias())
                    .number(score.logScore())
                    .number(score.mase());
        }
        return table;
    }

    private List<Fold> folds(String model) {
        return Objects.requireNonNull(validation.folds().get(model));
    }

    private int converged(String model) {
        return (int) folds(model).stream().filter(Fold::converged).count();
    }
}
