package sam.io.internal.cfg;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.io.internal.data.Problems;
import sam.io.internal.tree.Node;

/**
 * A model.cfg, in the words of model.yaml.
 *
 * @param tree holds SAM's defaults too, where they differ from those of model.yaml
 * @param partialPowers the ages that have a power, by the name of each fleet that has one at only some of its ages
 */
public record Configuration(Node tree, Map<String, List<Integer>> partialPowers, List<String> warnings) {
    /** Translates the file for the years and ages that the model keeps. Columns of older ages are spare. A key with a mistake is noted, and left out with any that rest on it. */
    public static Configuration read(
            Path path, Stock stock, Range years, Range ages, List<Fleet> spawningComponents, Problems problems) {
        return translate(new CfgFile(path, problems), stock, years, ages, spawningComponents);
    }

    /** The same for the keys of a configuration that R saved, each with its rows. */
    public static Configuration of(
            String place,
            Map<String, List<List<String>>> keys,
            Stock stock,
            List<Fleet> spawningComponents,
            Problems problems) {
        return translate(new CfgFile(place, keys, problems), stock, stock.years(), stock.ages(), spawningComponents);
    }

    public static boolean hasKey(String key) {
        return CfgKeys.isKnown(key);
    }

    private static Configuration translate(
            CfgFile file, Stock stock, Range years, Range ages, List<Fleet> spawningComponents) {
        OtherVersions.keys().forEach(key -> file.use(key, OtherVersions::check));
        PopulationKeys.checkAges(file, stock.ages(), ages);
        FleetTrees fleets = new FleetTrees(file, stock, years, ages, spawningComponents);
        ComponentKeys.translate(file, fleets);
        FishingKeys fishing = new FishingKeys(file, stock, fleets);
        DensityKeys densities = new DensityKeys(file, stock, fleets, fishing);
        ObservationKeys observations = new ObservationKeys(file, stock, fleets, fishing, densities);
        Map<String, List<Integer>> partialPowers = new LinkedHashMap<>();
        file.check(observations::plusGroups);
        boolean measured = file.check(observations::measures);
        file.check(observations::catchability);
        file.check(() -> partialPowers.putAll(observations.powers()));
        if (measured && fishing.hasStates() && densities.hasDistributions()) {
            file.check(observations::sds);
            file.check(observations::links);
            file.check(observations::correlations);
        }
        Map<String, Node> root = new LinkedHashMap<>();
        file.check(() -> RecruitmentKeys.translate(file, root));
        PopulationKeys.processErrors(file, ages, root);
        new FieldKeys(file, ages).translate(stock, root, fleets);
        List<Integer> caught = stock.catchFleets().stream()
                .flatMap(fleet -> fishing.usedAges(fleet).stream())
                .distinct()
                .sorted()
                .toList();
        file.check(() -> root.put("catchScaling", CatchScaleKeys.translate(file, stock, fleets, caught)));
        PlainKeys.translate(file, root, fleets);
        root.put("fleets", fleets.tree());
        return new Configuration(Node.map(root), partialPowers, file.warnings());
    }

    /** Reports the mistakes that can be seen without the data. */
    public static void checkSyntax(Path path) {
        Problems problems = new Problems();
        problems.check(() -> new CfgFile(path, problems));
        problems.throwIfAny();
    }
}
