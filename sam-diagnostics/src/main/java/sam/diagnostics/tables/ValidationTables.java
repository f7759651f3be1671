package sam.diagnostics.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import sam.api.data.Fleet;
import sam.api.result.ResultTable;
import sam.diagnostics.validation.Fold;
import sam.diagnostics.validation.Prediction;
import sam.diagnostics.validation.Scheme;
import sam.diagnostics.validation.Score;
import sam.diagnostics.validation.Selection;
import sam.diagnostics.validation.Trial;
import sam.diagnostics.validation.Validation;

/** The tables of a validation, and of a search that rests on validations. */
public final class ValidationTables {
    private record ModelFold(String model, Fold fold) {}

    private record Predicted(ModelFold from, Prediction value) {}

    private ValidationTables() {}

    /** The predictions, the folds and the scores. */
    public static List<ResultTable> of(Validation validation, Scheme scheme) {
        List<ModelFold> folds = new ArrayList<>();
        validation.folds().forEach((model, own) -> own.forEach(fold -> folds.add(new ModelFold(model, fold))));
        ResultTable.Builder<ModelFold> verdicts = ResultTable.of("folds.csv", "The folds of " + scheme.label(), folds)
                .text("model", ModelFold::model)
                .whole("year", each -> each.fold().year())
                .truth("converged", each -> each.fold().converged());
        Runs.troubles(
                        verdicts,
                        each -> each.fold().failure(),
                        each -> each.fold().warnings())
                .text("scheme", each -> scheme.name().toLowerCase(Locale.ROOT));
        return List.of(predictions(folds), verdicts.build(), scores(validation));
    }

    /** The options that a search tried. */
    public static ResultTable of(Selection selection) {
        ResultTable.Builder<Trial> table = ResultTable.of(
                        "selection.csv", "The options that were tried", selection.trials())
                .text("setting", Trial::step)
                .text("option", Trial::option)
                .whole("folds", trial -> selection.years().size())
                .whole("converged", Trial::converged)
                .number("gain", Trial::gain)
                .number("se", Trial::standardError)
                .truth("adopted", Trial::adopted)
                .text("reason", Trial::reason);
        return Runs.troubles(table, Trial::failure, Trial::warnings).build();
    }

    private static ResultTable predictions(List<ModelFold> folds) {
        List<Predicted> all = folds.stream()
                .flatMap(each -> each.fold().predictions().stream().map(value -> new Predicted(each, value)))
                .toList();
        return ResultTable.of("predictions.csv", "Predictions of the observations that were left out", all)
                .text("model", each -> each.from().model())
                .whole("year", each -> each.value().year())
                .whole("fleet", each -> each.value().fleet())
                .whole("age", each -> each.value().age(), Fleet.NO_AGE)
                .number("observed", each -> each.value().observed())
                .number("predicted", each -> each.value().predicted())
                .truth("converged", each -> each.from().fold().converged())
                .text("fleet_name", each -> each.value().fleetName())
                .number("sd", each -> each.value().sd())
                .number("log_score", each -> each.value().logScore())
                .number("conditional", each -> each.value().conditional())
                .number("low", each -> each.value().low())
                .number("high", each -> each.value().high())
                .build();
    }

    private static ResultTable scores(Validation validation) {
        Function<Score, List<Fold>> folds =
                score -> Objects.requireNonNull(validation.folds().get(score.model()));
        int compared = validation.comparedYears().size();
        return ResultTable.of(
                        "scores.csv",
                        "Scores on the " + compared + " folds in which every model converged",
                        validation.scores())
                .text("model", Score::model)
                .text("data", score -> score.part().label())
                .text("fleet_name", Score::fleet)
                .whole("folds", score -> folds.apply(score).size())
                .whole("converged", score -> (int)
                        folds.apply(score).stream().filter(Fold::converged).count())
                .whole("compared", score -> compared)
                .whole("observations", Score::observations)
                .number("rmse", Score::rmse)
                .number("relative_rmse", Score::relativeRmse)
                .number("total_rmse", Score::totalRmse)
                .number("relative_total_rmse", Score::relativeTotalRmse)
                .number("bias", Score::bias)
                .number("log_score", Score::logScore)
                .number("mase", Score::mase)
                .build();
    }
}
