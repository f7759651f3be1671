package sam.io.internal.settings;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import sam.api.Range;
import sam.io.internal.data.Problems;
import sam.io.internal.tree.Node;

/** The shares of heavy tails by age, which model.yaml gives separately for recruitment and for survival. */
final class ProcessTails {
    private ProcessTails() {}

    /** The shares, with that of the youngest age replaced. */
    static Map<Integer, Double> readRecruitment(Node node, Map<Integer, Double> shares, DataCut cut) {
        Map<Integer, Double> changed = new TreeMap<>(shares);
        changed.put(cut.ages().first(), Values.share(node));
        return withoutZeros(changed);
    }

    /** The shares, with those of all older ages replaced by one number, or by numbers under ranges of ages. */
    static Map<Integer, Double> readSurvival(Node node, Map<Integer, Double> shares, DataCut cut) {
        Range all = cut.stock().ages();
        if (all.size() == 1) {
            throw node.error("the stock has no ages above recruitment");
        }
        Map<Integer, Double> changed = new TreeMap<>();
        if (node instanceof Node.Mapping) {
            Problems.each(node.entries(), (ages, share) -> {
                Range older = new Range(all.first() + 1, all.last());
                for (int age : cut.someAges(Node.of(ages).at(share.origin()), older, "the ages above recruitment")) {
                    if (changed.put(age, Values.share(share)) != null) {
                        throw share.error("age " + age + " is given twice");
                    }
                }
            });
        } else {
            all.forEach(age -> changed.put(age, Values.share(node)));
        }
        changed.put(all.first(), shares.getOrDefault(all.first(), 0.0));
        changed.keySet().retainAll(cut.ages().toList());
        return withoutZeros(changed);
    }

    private static Map<Integer, Double> withoutZeros(Map<Integer, Double> shares) {
        shares.values().removeIf(share -> share == 0);
        return shares;
    }

    static Optional<Node> writeRecruitment(Map<Integer, Double> shares, DataCut cut) {
        return Values.share(shares.getOrDefault(cut.ages().first(), 0.0));
    }

    static Optional<Node> writeSurvival(Map<Integer, Double> shares, DataCut cut) {
        Range ages = cut.ages();
        Map<String, Node> runs = new LinkedHashMap<>();
        int first = ages.first() + 1;
        for (int age = first; age <= ages.last(); age++) {
            double share = shares.getOrDefault(age, 0.0);
            if (age == ages.last() && first == ages.first() + 1) {
                return Values.share(share);
            }
            if (age == ages.last() || share != shares.getOrDefault(age + 1, 0.0)) {
                String run = new Range(first, age).toString();
                Values.share(share).ifPresent(node -> runs.put(run, node));
                first = age + 1;
            }
        }
        return Values.map(runs);
    }
}
