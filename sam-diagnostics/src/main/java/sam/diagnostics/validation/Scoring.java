package sam.diagnostics.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Scores models on the observations that all of them predict, and so on the folds where all converged. */
final class Scoring {
    private final List<String> names;
    /** For each observation, every model's prediction. */
    private final List<List<Prediction>> cells;

    Scoring(Map<String, List<Fold>> folds) {
        names = List.copyOf(folds.keySet());
        Map<Prediction.Subject, List<Prediction>> all = new LinkedHashMap<>();
        folds.values().stream()
                .flatMap(List::stream)
                .flatMap(fold -> fold.predictions().stream())
                .filter(each -> Double.isFinite(each.predicted()))
                .forEach(each -> all.computeIfAbsent(each.subject(), unused -> new ArrayList<>())
                        .add(each));
        cells = all.values().stream()
                .filter(cell -> cell.size() == names.size())
                .toList();
    }

    List<Score> scores() {
        List<Score> scores = new ArrayList<>();
        for (Score.Part part : Score.Part.values()) {
            List<List<Prediction>> own = known(cells, part::predicted);
            if (!own.isEmpty()) {
                scores.addAll(scores(part, "", own));
            }
            Map<String, List<List<Prediction>>> fleets = own.stream()
                    .sorted(Comparator.comparingInt(cell -> cell.get(0).fleet()))
                    .collect(Collectors.groupingBy(
                            cell -> cell.get(0).fleetName(), LinkedHashMap::new, Collectors.toList()));
            if (fleets.size() > 1) {
                fleets.forEach((fleet, its) -> scores.addAll(scores(part, fleet, its)));
            }
        }
        return scores;
    }

    /** For each year, one model's log scores. */
    Map<Integer, List<Double>> logScores(int model) {
        return known(cells, Prediction::logScore).stream()
                .map(cell -> cell.get(model))
                .collect(Collectors.groupingBy(
                        Prediction::year, TreeMap::new, Collectors.mapping(Prediction::logScore, Collectors.toList())));
    }

    private List<Score> scores(Score.Part part, String fleet, List<List<Prediction>> cells) {
        List<List<Prediction>> scored =
                part == Score.Part.CONDITIONAL_CATCH ? List.of() : known(cells, Prediction::logScore);
        List<List<Prediction>> repeated = known(cells, Prediction::lastYear);
        List<Score> scores = new ArrayList<>();
        for (int m = 0; m < names.size(); m++) {
            List<Prediction> own = column(cells, m);
            double rmse = rootMeanSquare(own.stream().map(each -> part.predicted(each) - each.observed()));
            double total = rootMeanSquare(own.stream()
                    .collect(Collectors.groupingBy(
                            each -> List.of(each.year(), each.fleet()),
                            LinkedHashMap::new,
                            Collectors.summingDouble(each -> part.predicted(each) - each.observed())))
                    .values()
                    .stream());
            List<Prediction> paired = column(repeated, m);
            scores.add(new Score(
                    names.get(m),
                    part,
                    fleet,
                    own.size(),
                    rmse,
                    rmse / (m == 0 ? rmse : scores.get(0).rmse()),
                    total,
                    total / (m == 0 ? total : scores.get(0).totalRmse()),
                    mean(own, part::predicted) / mean(own, Prediction::observed) - 1,
                    mean(column(scored, m), Prediction::logScore),
                    mean(paired, each -> Math.abs(Math.log(part.predicted(each) / each.observed())))
                            / mean(paired, each -> Math.abs(Math.log(each.lastYear() / each.observed())))));
        }
        return scores;
    }

    private static List<List<Prediction>> known(List<List<Prediction>> cells, ToDoubleFunction<Prediction> value) {
        return cells.stream()
                .filter(cell -> cell.stream().mapToDouble(value).noneMatch(Double::isNaN))
                .toList();
    }

    private static List<Prediction> column(List<List<Prediction>> cells, int model) {
        return cells.stream().map(cell -> cell.get(model)).toList();
    }

    private static double mean(List<Prediction> predictions, ToDoubleFunction<Prediction> value) {
        return predictions.stream().mapToDouble(value).average().orElse(Double.NaN);
    }

    private static double rootMeanSquare(Stream<Double> errors) {
        return Math.sqrt(errors.mapToDouble(error -> error * error).average().orElse(Double.NaN));
    }
}
