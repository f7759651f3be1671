package sam.diagnostics.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import sam.api.data.Fleet;
import sam.api.numeric.Quantiles;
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

    private record Scored(String stock, String variant, Validation validation, Score score) {
        List<Fold> folds() {
            return Objects.requireNonNull(validation.folds().get(score.model()));
        }
    }

    /** One variant's relative RMSE in each stock that has one. */
    private record Box(Score.Part part, String variant, List<Double> ratios) {
        double quantile(double share) {
            return Quantiles.of(ratios.stream().mapToDouble(each -> each).toArray(), share);
        }
    }

    private ValidationTables() {}

    /**
     * The predictions, the folds and the scores; and for several stocks, the spread of the scores across them.
     *
     * @param stocks each stock's validation, by a name. No two models have the same name
     * @param variants what each stock's first, second and later models are called across the stocks
     */
    public static List<ResultTable> of(
            Map<String, Validation> stocks, List<String> variants, Scheme scheme, Validation.Start start) {
        List<ModelFold> folds = new ArrayList<>();
        List<Scored> scores = new ArrayList<>();
        stocks.forEach((stock, validation) -> {
            List<String> models = List.copyOf(validation.folds().keySet());
            validation.folds().forEach((model, own) -> own.forEach(fold -> folds.add(new ModelFold(model, fold))));
            validation
                    .scores()
                    .forEach(score -> scores.add(
                            new Scored(stock, variants.get(models.indexOf(score.model())), validation, score)));
        });
        ResultTable.Builder<ModelFold> verdicts = ResultTable.of("folds.csv", "The folds of " + scheme.label(), folds)
                .text("model", ModelFold::model)
                .whole("year", each -> each.fold().year())
                .truth("converged", each -> each.fold().converged());
        Runs.troubles(
                        verdicts,
                        each -> each.fold().failure(),
                        each -> each.fold().warnings())
                .text("scheme", each -> scheme.name().toLowerCase(Locale.ROOT))
                .text("start", each -> start.name().toLowerCase(Locale.ROOT));
        String compared = stocks.size() > 1
                ? ""
                : stocks.values().iterator().next().comparedYears().size() + " ";
        List<ResultTable> tables =
                new ArrayList<>(List.of(predictions(folds), verdicts.build(), scores(scores, compared)));
        if (stocks.size() > 1) {
            tables.add(acrossStocks(scores, variants));
        }
        return List.copyOf(tables);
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

    private static ResultTable scores(List<Scored> scores, String compared) {
        return ResultTable.of(
                        "scores.csv", "Scores on the " + compared + "folds in which every model converged", scores)
                .text("model", each -> each.score().model())
                .text("data", each -> each.score().part().label())
                .text("fleet_name", each -> each.score().fleet())
                .whole("folds", each -> each.folds().size())
                .whole("converged", each ->
                        (int) each.folds().stream().filter(Fold::converged).count())
                .whole("compared", each -> each.validation().comparedYears().size())
                .whole("observations", each -> each.score().observations())
                .number("rmse", each -> each.score().rmse())
                .number("relative_rmse", each -> each.score().relativeRmse())
                .number("total_rmse", each -> each.score().totalRmse())
                .number("relative_total_rmse", each -> each.score().relativeTotalRmse())
                .number("bias", each -> each.score().bias())
                .number("log_score", each -> each.score().logScore())
                .number("mase", each -> each.score().mase())
                .text("stock", Scored::stock)
                .text("variant", Scored::variant)
                .build();
    }

    private static ResultTable acrossStocks(List<Scored> scores, List<String> variants) {
        List<Box> boxes = Stream.of(Score.Part.values())
                .flatMap(part -> variants.stream()
                        .skip(1)
                        .map(variant -> new Box(
                                part,
                                variant,
                                scores.stream()
                                        .filter(each -> each.variant().equals(variant))
                                        .map(Scored::score)
                                        .filter(score -> score.part() == part
                                                && score.fleet().isEmpty())
                                        .map(Score::relativeRmse)
                                        .filter(Double::isFinite)
                                        .toList())))
                .filter(box -> !box.ratios().isEmpty())
                .toList();
        return ResultTable.of(
                        "scores-across-stocks.csv",
                        "RMSE relative to each stock's first model, across the stocks",
                        boxes)
                .text("data", box -> box.part().label())
                .text("variant", Box::variant)
                .whole("stocks", box -> box.ratios().size())
                .whole("better", box ->
                        (int) box.ratios().stream().filter(ratio -> ratio < 1).count())
                .number("min", box -> box.quantile(0))
                .number("q25", box -> box.quantile(0.25))
                .number("median", box -> box.quantile(0.5))
                .number("q75", box -> box.quantile(0.75))
                .number("max", box -> box.quantile(1))
                .number(
                        "geometric_mean",
                        box -> Math.exp(box.ratios().stream()
                                .mapToDouble(Math::log)
                                .average()
                                .orElseThrow()))
                .build();
    }
}
