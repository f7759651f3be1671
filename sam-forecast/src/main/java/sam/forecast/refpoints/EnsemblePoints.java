package sam.forecast.refpoints;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import sam.api.result.Estimate;
import sam.api.result.ResultTable;

/** The reference points of an ensemble's models, and their weighted means. */
public final class EnsemblePoints {
    private record Row(String name, String model, double weight, Estimate fbar, double ssb, String note) {}

    private EnsemblePoints() {}

    /**
     * For each point, a row for each model with a weight that has it, and then one without a model for the ensemble. That
     * has the weighted means and the outermost limits, and is empty unless all those models have the point.
     *
     * @param weights one for each model, which add up to 1
     */
    public static ResultTable table(List<String> models, List<Double> weights, List<ReferencePoints> points) {
        List<Row> rows = new ArrayList<>();
        for (String name : points.stream()
                .flatMap(own -> own.points().stream())
                .map(ReferencePoint::name)
                .distinct()
                .toList()) {
            List<Row> own = new ArrayList<>();
            List<String> lacking = new ArrayList<>();
            for (int k = 0; k < models.size(); k++) {
                Optional<ReferencePoint> point = points.get(k).find(name);
                if (weights.get(k) > 0 && point.isPresent()) {
                    own.add(new Row(
                            name,
                            models.get(k),
                            weights.get(k),
                            point.get().fbar(),
                            point.get().stock().ssb(),
                            point.get().note()));
                } else if (weights.get(k) > 0) {
                    lacking.add(models.get(k) + " has none"
                            + points.get(k).points().stream()
                                    .filter(each -> each.name().equals(name)
                                            && !each.note().isEmpty())
                                    .map(each -> ": " + each.note())
                                    .findFirst()
                                    .orElse(""));
                }
            }
            rows.addAll(own);
            rows.add(
                    lacking.isEmpty()
                            ? mean(name, own)
                            : new Row(name, "", 1, Estimate.NONE, Double.NaN, lacking.get(0)));
        }
        return ResultTable.of("ensemble-refpoints.csv", "The reference points of the ensemble", rows)
                .text("name", Row::name)
                .text("model", Row::model)
                .number("weight", Row::weight)
                .estimate("fbar", Row::fbar)
                .number("ssb", Row::ssb)
                .text("note", Row::note)
                .build();
    }

    private static Row mean(String name, List<Row> own) {
        return new Row(
                name,
                "",
                1,
                new Estimate(
                        own.stream()
                                .mapToDouble(row -> row.weight * row.fbar.value())
                                .sum(),
                        own.stream().mapToDouble(row -> row.fbar.low()).min().orElseThrow(),
                        own.stream().mapToDouble(row -> row.fbar.high()).max().orElseThrow()),
                own.stream().mapToDouble(row -> row.weight * row.ssb).sum(),
                String.join(
                        "; ",
                        own.stream()
                                .filter(row -> !row.note.isEmpty())
                                .map(row -> row.model + ": " + row.note)
                                .toList()));
    }
}
