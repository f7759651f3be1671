package sam.io.internal.cfg;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import sam.api.Range;
import sam.api.data.Stock;
import sam.io.internal.tree.Node;
import sam.io.internal.tree.Origin;

/** Translates noScaledYears, keyScaledYears and keyParScaledYA into blocks of years and ages. */
final class CatchScaleKeys {
    private record Block(Range years, Range ages, int key, Origin origin) {}

    private CatchScaleKeys() {}

    /** The list for {@code catchScaling}, at the given ages. */
    static Node translate(CfgFile file, Stock stock, List<Integer> ages) {
        Optional<CfgEntry> countEntry = file.get("noScaledYears");
        int count = countEntry.map(entry -> entry.single().integer()).orElse(0);
        Optional<CfgEntry> yearsEntry = file.get("keyScaledYears");
        if (count == 0) {
            yearsEntry.ifPresent(entry -> file.warn(entry.origin(), "no catch is scaled, since noScaledYears is 0"));
            return Node.list(List.of());
        }
        Origin origin = countEntry.orElseThrow().origin();
        List<CfgValue> years = yearsEntry.map(CfgEntry::values).orElse(List.of());
        if (years.size() != count) {
            throw origin.error("this is " + count + ", but keyScaledYears has " + years.size() + " years");
        }
        List<List<CfgValue>> matrix = file.get("keyParScaledYA")
                .orElseThrow(() -> origin.error("this is " + count + ", but keyParScaledYA has no rows"))
                .matrix(count, "scaled years", stock.ages().size(), "ages");
        List<Block> blocks = new ArrayList<>();
        Set<Integer> seen = new HashSet<>();
        for (int i = 0; i < count; i++) {
            int year = years.get(i).integer();
            if (!seen.add(year)) {
                throw years.get(i).origin().error(year + " is given twice");
            }
            if (stock.catchYears().contains(year)) {
                add(year, KeyRow.of(matrix.get(i), stock.ages().first(), ages), blocks);
            } else {
                file.warn(years.get(i).origin(), "there is no catch in " + year + " to scale");
            }
        }
        return Node.list(blocks.stream().map(block -> node(block, blocks)).toList());
    }

    /** Adds a year's runs of ages, each to the same run of the year before if there is one. */
    private static void add(int year, KeyRow row, List<Block> blocks) {
        row.groups().forEach((key, members) -> {
            for (Range run : Configuration.runs(members)) {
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

    private static Node node(Block block, List<Block> all) {
        Map<String, Node> keys = new LinkedHashMap<>();
        keys.put("years", Node.printed(block.years));
        keys.put("ages", Node.printed(block.ages));
        if (all.stream().filter(other -> other.key == block.key).count() > 1) {
            keys.put("shared", Node.of(KeyRow.label(block.origin, block.key)));
        }
        return Node.map(keys).at(block.origin);
    }
}
