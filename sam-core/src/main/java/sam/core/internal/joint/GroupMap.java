package sam.core.internal.joint;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import sam.api.InputException;
import sam.multistock.settings.Composition;

/** Which baseline groups each stock's fish belong to. */
public final class GroupMap {
    private static final double ROUNDING = 1e-6;

    private final Map<String, Map<String, Double>> shares = new LinkedHashMap<>();

    /** Checks that every group is accounted for. */
    GroupMap(Composition samples, Roster roster) {
        Set<String> groups = samples.baseline().keySet();
        if (samples.groups().isEmpty()) {
            roster.names().stream().filter(groups::contains).forEach(stock -> shares.put(stock, Map.of(stock, 1.0)));
        }
        samples.groups().forEach((stock, own) -> {
            roster.require(stock, samples.place());
            double total =
                    own.values().stream().mapToDouble(Double::doubleValue).sum();
            if (!(Math.abs(total - 1) <= ROUNDING) || own.values().stream().anyMatch(share -> share < 0)) {
                throw InputException.at(
                        samples.place(),
                        "the groups' shares of " + stock + " must be 0 or more and add up to 1, not " + own.values());
            }
            shares.put(stock, own);
        });
        Stream.concat(shares.values().stream().flatMap(own -> own.keySet().stream()), samples.unassessed().stream())
                .filter(group -> !groups.contains(group))
                .findFirst()
                .ifPresent(group -> {
                    throw InputException.at(
                            samples.place(),
                            "the baseline has no group named '" + group + "'. Its groups are " + groups);
                });
        for (String group : groups) {
            boolean assessed = shares.keySet().stream().anyMatch(stock -> share(stock, group) > 0);
            if (assessed == samples.unassessed().contains(group)) {
                throw InputException.at(
                        samples.place(),
                        "the baseline group " + group
                                + (assessed
                                        ? " belongs to a stock, so it is not unassessed"
                                        : " belongs to no stock. Give it one under 'groups', or list it as 'unassessed'"));
            }
        }
    }

    boolean has(String stock) {
        return shares.containsKey(stock);
    }

    /** The share of a stock's fish that belongs to a group. */
    public double share(String stock, String group) {
        return shares.getOrDefault(stock, Map.of()).getOrDefault(group, 0.0);
    }
}
