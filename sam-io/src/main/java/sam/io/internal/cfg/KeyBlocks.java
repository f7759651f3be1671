package sam.io.internal.cfg;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sam.api.Range;
import sam.io.internal.tree.Node;
import sam.io.internal.tree.Origin;

/** Gathers keys by year and age into blocks of years and ages. Blocks with one key share a label. */
final class KeyBlocks {
    private record Block(Range years, Range ages, int key, Origin origin) {}

    private final List<Block> blocks = new ArrayList<>();

    /** Adds a year's runs of ages, each to the same run of the year before if there is one. */
    void add(int year, KeyRow row) {
        row.groups().forEach((key, members) -> {
            for (Range run : KeyRow.runs(members)) {
                int before = IntStream.range(0, blocks.size())
                        .filter(i -> blocks.get(i).key == key
                                && blocks.get(i).ages.equals(run)
                                && blocks.get(i).years.last() == year - 1)
                        .findFirst()
                        .orElse(-1);
                if (before < 0) {
                    blocks.add(new Block(Range.of(year), run, key, row.origin()));
                } else {
                    Block old = blocks.get(before);
                    blocks.set(before, new Block(old.years.span(Range.of(year)), run, key, old.origin));
                }
            }
        });
    }

    /** The keys that are in more than one block. */
    static Set<Integer> shared(Collection<KeyBlocks> all) {
        Set<Integer> seen = new HashSet<>();
        return all.stream()
                .flatMap(each -> each.blocks.stream())
                .map(Block::key)
                .filter(key -> !seen.add(key))
                .collect(Collectors.toSet());
    }

    Node list(Set<Integer> shared) {
        return Node.list(blocks.stream().map(block -> node(block, shared)).toList());
    }

    private static Node node(Block block, Set<Integer> shared) {
        Map<String, Node> keys = new LinkedHashMap<>();
        keys.put("years", Node.printed(block.years));
        keys.put("ages", Node.printed(block.ages));
        if (shared.contains(block.key)) {
            keys.put("shared", Node.of(KeyRow.label(block.origin, block.key)));
        }
        return Node.map(keys).at(block.origin);
    }
}
