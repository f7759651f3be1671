package sam.io.internal.result;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.result.Fit;
import sam.api.result.ModelResults;
import sam.api.result.ResultTable;
import sam.api.settings.CatchScale;

/** Each year's catch in weight as it was reported, and after the estimated catch scaling. */
public final class ReportedCatch {
    private final Fit fit;
    private final Stock stock;
    private final Map<String, Table> fishing = new HashMap<>();

    private final Map<String, Range> summed;

    private ReportedCatch(Fit fit, Map<String, Range> summed) {
        this.summed = summed;
        this.fit = fit;
        stock = fit.stock();
        stock.catchFleets().forEach(fleet -> fishing.put(fleet.name(), fit.fishingMortality(fleet)));
    }

    /** That of one of a model's stocks. */
    public static ResultTable table(ModelResults fit, String stock) {
        return table(fit.stock(stock), TotalJson.summedYears(fit, stock));
    }

    /** Where a fleet's numbers are summed over stocks, in these years by its name, this stock has no report. */
    public static ResultTable table(Fit fit, Map<String, Range> summed) {
        List<Year> years = fit.stock().catchYears().toList().stream()
                .map(new ReportedCatch(fit, summed)::year)
                .toList();
        return ResultTable.of("catches.csv", "The reported catch in weight", years)
                .whole("year", Year::year)
                .number("reported", Year::reported)
                .number("scaled", Year::scaled)
                .whole("missing", Year::missing)
                .truth("summed", Year::summed)
                .build();
    }

    private record Year(int year, double reported, double scaled, int missing, boolean summed) {}

    private Year year(int year) {
        Map<Fleet, List<Fleet>> reporters = reporters(year);
        // A fleet with no report leaves the total unknown.
        double reported = reporters.keySet().stream().allMatch(fleet -> reports(fleet, year)) ? 0 : Double.NaN;
        double scaled = reported;
        int missing = 0;
        for (Map.Entry<Fleet, List<Fleet>> reporter : reporters.entrySet()) {
            Fleet fleet = reporter.getKey();
            for (int age : fleet.ages()) {
                if (fleet.isObserved(year, age)) {
                    double weight = fleet.observations().get(year, age) * meanWeight(reporter.getValue(), year, age);
                    reported += weight;
                    scaled += fleet.kind() == Fleet.Kind.CATCH ? weight * factor(year, age) : weight;
                } else if (reporter.getValue().stream().anyMatch(part -> f(part, year, age) > 0)) {
                    missing++;
                }
            }
        }
        return new Year(
                year,
                reported,
                scaled,
                missing,
                reporters.keySet().stream().anyMatch(fleet -> fleet.kind() == Fleet.Kind.CATCH_SUM));
    }

    /** The fleets whose numbers make up a year's catch, each with the catch fleets that it stands for. */
    private Map<Fleet, List<Fleet>> reporters(int year) {
        Map<Fleet, List<Fleet>> reporters = new LinkedHashMap<>();
        List<Fleet> left = new ArrayList<>(stock.catchFleets());
        for (Fleet sum : stock.fleets()) {
            List<Fleet> parts = left.stream()
                    .filter(fleet -> sum.parts().contains(fleet.name()))
                    .toList();
            if (parts.size() == sum.parts().size()
                    && reports(sum, year)
                    && !parts.stream().allMatch(part -> reports(part, year))) {
                reporters.put(sum, parts);
                left.removeAll(parts);
            }
        }
        left.forEach(fleet -> reporters.put(fleet, List.of(fleet)));
        return reporters;
    }

    /** A sum has no weights of its own, so those of its fleets count by their estimated shares of the catch at that age. */
    private double meanWeight(List<Fleet> parts, int year, int age) {
        if (parts.size() == 1) {
            return parts.get(0).fishery().catchWeight().get(year, age);
        }
        double total = parts.stream().mapToDouble(part -> f(part, year, age)).sum();
        return parts.stream()
                        .filter(part -> f(part, year, age) > 0)
                        .mapToDouble(part -> f(part, year, age)
                                * part.fishery().catchWeight().get(year, age))
                        .sum()
                / total;
    }

    private double f(Fleet fleet, int year, int age) {
        return Objects.requireNonNull(fishing.get(fleet.name())).get(year, age);
    }

    private boolean reports(Fleet fleet, int year) {
        Range shared = summed.get(fleet.name());
        return (shared == null || !shared.contains(year))
                && fleet.years().contains(year)
                && fleet.ages().toList().stream().anyMatch(age -> fleet.isObserved(year, age));
    }

    /** The first block that holds a cell applies, and blocks with one label have the parameter of the first of them. */
    private double factor(int year, int age) {
        List<CatchScale> blocks = fit.assessment().settings().catchScales();
        for (CatchScale block : blocks) {
            if (block.years().contains(year) && block.ages().contains(age)) {
                CatchScale owner = blocks.stream()
                        .filter(each ->
                                !block.shared().isEmpty() && each.shared().equals(block.shared()))
                        .findFirst()
                        .orElse(block);
                String name = "catch-scale." + owner.years() + "." + owner.ages();
                return fit.parameters().stream()
                        .filter(parameter -> parameter.name().equals(name))
                        .mapToDouble(parameter -> parameter.estimate().value())
                        .findFirst()
                        .orElse(Double.NaN);
            }
        }
        return 1;
    }
}
