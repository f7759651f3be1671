package sam.io.internal.settings;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import sam.api.Range;
import sam.io.internal.data.Problems;
import sam.io.internal.tree.Node;

/**
 * Years and ages that have an estimated factor: an entry of {@code catchScaling} or {@code extraSd}.
 *
 * @param shared a label, or empty for a factor of its own
 */
record Block(Range years, Range ages, String shared, String place) {
    /** Reads a list of blocks that do not overlap, in the years and ages of the data that {@code whose} names. */
    static List<Block> read(Node node, DataCut cut, Range allYears, Range allAges, String whose) {
        List<Block> blocks = new ArrayList<>();
        Problems.each(node.items(), item -> {
            Map<String, Node> given = item.entries(List.of("years", "ages", "shared"));
            Node years = given.get("years");
            Node ages = given.get("ages");
            Node shared = given.get("shared");
            if (years == null) {
                throw item.error("each entry needs its years, as in {years: 1993-1995}");
            }
            Block block = new Block(
                    cut.someYears(years, allYears, "the years of " + whose),
                    ages == null
                            ? Values.common(allAges, cut.ages()).orElse(allAges)
                            : cut.someAges(ages, allAges, "the ages of " + whose),
                    shared == null ? "" : shared.text("a label"),
                    item.place());
            for (Block earlier : blocks) {
                if (block.part(earlier.years, earlier.ages).isPresent()) {
                    throw item.error("these years and ages overlap those at " + earlier.place);
                }
            }
            blocks.add(block);
        });
        return blocks;
    }

    /** The part of this block that lies in these years and ages. */
    Optional<Block> part(Range allYears, Range allAges) {
        return Values.common(years, allYears)
                .flatMap(inYears ->
                        Values.common(ages, allAges).map(inAges -> new Block(inYears, inAges, shared, place)));
    }

    /** Whether the model keeps any of this block. */
    boolean isKept(DataCut cut) {
        return part(cut.years(), cut.ages()).isPresent();
    }

    /**
     * Blocks that do not overlap and mean the same as these, where the first that holds a cell applies to it. The pieces
     * of one block share a label.
     */
    static List<Block> disjoint(List<Block> blocks, String labelStart) {
        List<Block> result = new ArrayList<>();
        for (int i = 0; i < blocks.size(); i++) {
            Block block = blocks.get(i);
            List<Block> pieces = List.of(block);
            for (Block earlier : blocks.subList(0, i)) {
                pieces = pieces.stream()
                        .flatMap(piece -> piece.without(earlier).stream())
                        .toList();
            }
            String label = block.shared.isEmpty() && pieces.size() > 1 ? labelStart + "-" + (i + 1) : block.shared;
            pieces.forEach(piece -> result.add(new Block(piece.years, piece.ages, label, piece.place)));
        }
        return result;
    }

    private List<Block> without(Block other) {
        return part(other.years, other.ages)
                .map(hole -> Stream.concat(
                                beside(years, hole.years).map(rest -> new Block(rest, ages, shared, place)),
                                beside(ages, hole.ages).map(rest -> new Block(hole.years, rest, shared, place)))
                        .toList())
                .orElse(List.of(this));
    }

    private static Stream<Range> beside(Range all, Range hole) {
        return Stream.concat(
                all.first() < hole.first() ? Stream.of(new Range(all.first(), hole.first() - 1)) : Stream.empty(),
                hole.last() < all.last() ? Stream.of(new Range(hole.last() + 1, all.last())) : Stream.empty());
    }

    Node node() {
        Map<String, Node> keys = new LinkedHashMap<>();
        keys.put("years", Node.printed(years));
        keys.put("ages", Node.printed(ages));
        if (!shared.isEmpty()) {
            keys.put("shared", Node.of(shared));
        }
        return Node.map(keys);
    }
}
