package sam.forecast.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import sam.api.AgeSet;
import sam.api.Range;
import sam.api.data.Fishery;
import sam.api.data.Fleet;
import sam.api.data.Table;
import sam.api.result.Fit;
import sam.api.settings.ModelSettings;

/** Finds weights of 0 that are averaged with real ones. Files often hold a 0 where no fish was weighed. */
public final class ZeroWeights {
    private ZeroWeights() {}

    /** A warning for each table whose mean over these years a 0 lowers. A random field takes a 0 as missing. */
    public static List<String> warnings(Fit fit, Range averageYears) {
        ModelSettings settings = fit.assessment().settings();
        Map<String, Table> tables = new LinkedHashMap<>();
        if (settings.stockWeightField().isEmpty()) {
            tables.put("the stock weight", fit.stock().biology().stockWeight());
        }
        for (Fleet fleet : fit.stock().catchFleets()) {
            Fishery fishery = fleet.fishery();
            if (settings.fleet(fleet.name()).catchWeightField().isEmpty()) {
                tables.put("the catch weight of " + fleet.name(), fishery.catchWeight());
            }
            if (!fishery.landingWeight().equals(fishery.catchWeight())) {
                tables.put("the landing weight of " + fleet.name(), fishery.landingWeight());
            }
            if (!fishery.discardWeight().equals(fishery.catchWeight())) {
                tables.put("the discard weight of " + fleet.name(), fishery.discardWeight());
            }
        }
        List<String> warnings = new ArrayList<>();
        tables.forEach((name, table) -> {
            List<Integer> ages = table.ages().toList().stream()
                    .filter(age -> averageYears.toList().stream().anyMatch(year -> table.get(year, age) == 0)
                            && averageYears.toList().stream().anyMatch(year -> table.get(year, age) > 0))
                    .toList();
            if (!ages.isEmpty()) {
                warnings.add(name + " is 0 in some of the averageYears, " + averageYears + ", at "
                        + (ages.size() == 1 ? "age " : "ages ") + new AgeSet(ages)
                        + ", which lowers its mean. If no fish were weighed there, put a likely weight in its place");
            }
        });
        return warnings;
    }
}
