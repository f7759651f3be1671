package sam.io.internal.cfg;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import sam.api.data.Stock;
import sam.io.internal.tree.Node;
import sam.io.internal.tree.Origin;

/** Translates noScaledYears, keyScaledYears and keyParScaledYA into blocks of years and ages. */
final class CatchScaleKeys {

    private CatchScaleKeys() {}

    /** The list for {@code catchScaling}, at the given ages. */
    static Node translate(CfgFile file, Stock stock, FleetTrees model, List<Integer> ages) {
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
                .matrix(count, "scaled years", model.ages().size(), "ages");
        KeyBlocks blocks = new KeyBlocks();
        Set<Integer> seen = new HashSet<>();
        for (int i = 0; i < count; i++) {
            int year = years.get(i).integer();
            if (!seen.add(year)) {
                throw years.get(i).origin().error(year + " is given twice");
            }
            if (!stock.catchYears().contains(year)) {
                file.warn(years.get(i).origin(), "there is no catch in " + year + " to scale");
            } else if (model.years().contains(year)) {
                blocks.add(year, KeyRow.of(matrix.get(i), stock.ages().first(), ages));
            }
        }
        return blocks.list(KeyBlocks.shared(List.of(blocks)));
    }
}
