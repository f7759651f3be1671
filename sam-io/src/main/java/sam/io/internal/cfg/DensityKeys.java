package sam.io.internal.cfg;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.io.internal.data.Problems;
import sam.io.internal.tree.Node;
import sam.io.internal.tree.Origin;

/**
 * Translates obsLikelihoodFlag, fracMixObs and keyXtraSd. Where SAM ignores one of them for a fleet, it
 * is dropped with a warning.
 */
final class DensityKeys {
    private final CfgFile file;
    private final Stock stock;
    private final FleetTrees trees;
    private final FishingKeys fishing;
    private final boolean hasDistributions;
    private final Set<Fleet> logisticNormal = new HashSet<>();

    DensityKeys(CfgFile file, Stock stock, FleetTrees trees, FishingKeys fishing) {
        this.file = file;
        this.stock = stock;
        this.trees = trees;
        this.fishing = fishing;
        hasDistributions = file.check(() -> Problems.each(trees.values("obsLikelihoodFlag"), this::distribution));
        file.check(this::heavyTails);
        file.use("keyXtraSd", this::extraSds);
    }

    /** False if obsLikelihoodFlag has a mistake. */
    boolean hasDistributions() {
        return hasDistributions;
    }

    boolean isLogisticNormal(Fleet fleet) {
        return logisticNormal.contains(fleet);
    }

    private void distribution(Fleet fleet, CfgValue value) {
        boolean index = trees.isAggregated(fleet);
        if (value.text().equals("LN") || (index && value.isNa())) {
            return;
        }
        if (!value.text().equals("ALN")) {
            throw value.notOneOf("LN or ALN");
        }
        if (index) {
            file.warn(value.origin(), "ALN does not apply to the aggregated index " + fleet);
        } else if (fleet.kind() == Fleet.Kind.CATCH_SUM) {
            throw value.origin().error(fleet + " is a sum of catch fleets, and cannot be logistic-normal");
        } else {
            logisticNormal.add(fleet);
            trees.put(fleet, "distribution", Node.of("logistic-normal").at(value.origin()));
        }
    }

    /** The fleet in words, if SAM gives its observations no extra sds. */
    private Optional<String> plain(Fleet fleet) {
        if (trees.isAggregated(fleet)) {
            return Optional.of("the aggregated index " + fleet);
        }
        return isLogisticNormal(fleet) ? Optional.of("the logistic-normal fleet " + fleet) : Optional.empty();
    }

    private void heavyTails() {
        String dropped = "as in SAM, heavy tails do not apply to ";
        Problems.each(trees.values("fracMixObs"), (fleet, value) -> {
            if (value.share() > 0) {
                switch (trees.isAggregated(fleet) ? Fleet.Kind.INDEX : fleet.kind()) {
                    case INDEX -> file.warn(value.origin(), dropped + "the aggregated index " + fleet);
                    case CATCH_SUM -> file.warn(value.origin(), dropped + fleet + ", a sum of catch fleets");
                    default -> trees.put(fleet, "heavyTails", value.node());
                }
            }
        });
        trees.tagValue("fracMixObs")
                .filter(value -> value.share() > 0)
                .ifPresent(value -> file.warn(value.origin(), dropped + "the tags"));
    }

    private void extraSds(CfgEntry entry) {
        Map<Fleet, Map<Integer, KeyRow>> cells = new LinkedHashMap<>();
        Set<String> warned = new HashSet<>();
        Problems.each(entry.rows(), row -> {
            Origin origin = row.get(0).origin();
            if (row.size() != 4) {
                throw origin.error("this row has " + row.size() + " values, but needs 4: fleet, year, age and key");
            }
            int number = row.get(0).integer();
            int year = row.get(1).integer();
            int age = row.get(2).integer();
            int key = row.get(3).key();
            if (number < 1 || number > trees.rowCount()) {
                throw origin.error("there is no fleet " + number + "; their numbers are 1 to " + trees.rowCount());
            }
            if (key == CfgValue.NONE) {
                throw origin.error("the key in the fourth column must be 0 or more");
            }
            Optional<String> reason = reasonToDrop(number, year, age);
            if (reason.isEmpty()) {
                KeyRow ofYear = cells.computeIfAbsent(stock.fleets().get(number - 1), unused -> new TreeMap<>())
                        .computeIfAbsent(year, unused -> new KeyRow(List.of(), new TreeMap<>(), origin));
                if (ofYear.keys().putIfAbsent(age, key) != null) {
                    file.warn(origin, "this row is not used, since an earlier one names the same observation");
                }
            } else if (warned.add(reason.get())) {
                file.warn(origin, reason.get());
            }
        });
        Map<Fleet, KeyBlocks> blocks = new LinkedHashMap<>();
        cells.forEach((fleet, years) -> years.forEach(blocks.computeIfAbsent(fleet, unused -> new KeyBlocks())::add));
        Set<Integer> shared = KeyBlocks.shared(blocks.values());
        blocks.forEach((fleet, own) -> trees.put(fleet, "extraSd", own.list(shared)));
    }

    private Optional<String> reasonToDrop(int number, int year, int age) {
        String dropped = "as in SAM, extra sds do not apply to ";
        if (number == stock.tagNumber()) {
            return Optional.of(dropped + "the tags");
        }
        Fleet fleet = stock.fleets().get(number - 1);
        if (plain(fleet).isPresent()) {
            return plain(fleet).map(words -> dropped + words);
        }
        String unobserved = "the model has no observation of " + fleet + " to give an extra sd ";
        if (!fleet.years().contains(year) || !trees.years().contains(year)) {
            return Optional.of(unobserved + "in " + year);
        }
        return fishing.usedAges(fleet).contains(age) ? Optional.empty() : Optional.of(unobserved + "at age " + age);
    }
}
