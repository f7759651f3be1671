package sam.io.internal.saved;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import sam.api.ImportedFit;
import sam.api.InputException;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.io.internal.cfg.Configuration;
import sam.io.internal.data.Problems;
import sam.io.internal.rdata.RValue;
import sam.io.internal.stock.StockData;
import sam.io.internal.tree.Node;

/**
 * What an R file says of one assessment.
 *
 * @param tree its settings, in the words of model.yaml
 */
public record SavedAssessment(StockData data, Node tree, ImportedFit fit) {
    /** The package turns these factors into their positions, from 0. */
    private static final Map<String, List<String>> FACTORS =
            Map.of("obsCorStruct", List.of("ID", "AR", "US"), "obsLikelihoodFlag", List.of("LN", "ALN"));

    /** They say what the package simulates and reports. */
    private static final Set<String> OF_OUTPUT =
            Set.of("simFlag", "resFlag", "simKeepRec", "reportingLevel", "ageRangeTSB");

    private static final String WEIGHTS_ARE_VARIANCES = "fixVarToWeight";
    private static final int BENT_HYPERBOLA = 63;

    public static SavedAssessment read(SavedFile file) {
        List<String> warnings = new ArrayList<>();
        SavedObjects saved = file.read(warnings);
        SavedStock source = new SavedStock(saved);
        StockData data = source.read(file.stockName(), warnings);
        Stock stock = data.stock();
        Map<String, List<List<String>>> keys = new LinkedHashMap<>();
        List<String> unread = new ArrayList<>();
        saved.inputs().named().forEach((key, value) -> {
            if (Configuration.hasKey(key)) {
                keys.put(key, rows(saved, key, value));
            } else if (!SavedStock.reads(key) && !OF_OUTPUT.contains(key) && !isEmpty(value)) {
                unread.add(SavedObjects.printable(key));
            }
        });
        refuseUnmappedBend(saved);
        List<String> more = new ArrayList<>();
        keys.computeIfPresent(WEIGHTS_ARE_VARIANCES, (key, rows) -> ofRemainingFleets(saved, rows, more));
        List<Fleet> components = source.spawningComponents(stock);
        Problems problems = new Problems();
        Configuration configuration = Configuration.of(saved.place(), keys, stock, components, problems);
        problems.throwIfAny();
        SavedParameters parameters = new SavedParameters(
                saved,
                new ParameterNames(
                        saved,
                        stock,
                        configuration.tree(),
                        components,
                        source.tags().types()));
        Map<String, Node> root = new LinkedHashMap<>(configuration.tree().entries());
        parameters.addTo(root);
        unread.addAll(parameters.unread());
        more.addAll(configuration.warnings());
        String notKnown = "this program does not know " + String.join(", ", unread);
        if (!unread.isEmpty()) {
            if (Double.isNaN(saved.objective())) {
                throw InputException.at(saved.place(), notKnown + ". Remove what the model does not use");
            }
            more.add(saved.place() + ": " + notKnown
                    + ". A fit goes ahead only if it gives the saved objective even so");
        }
        String version = SavedObjects.printable(
                String.join("", saved.fit().attribute("Version").texts()));
        ImportedFit fit = new ImportedFit(
                saved.place(),
                "stockassessment" + (version.isEmpty() ? "" : " " + version),
                saved.objective(),
                saved.fit().get("opt").get("par").length(),
                ssb(saved, stock),
                parameters.values(stock, components),
                unread);
        return new SavedAssessment(data.warned(more), Node.map(root), fit);
    }

    /** When the package takes a fleet out, it leaves this one key whole, and then reads its first values. */
    private static List<List<String>> ofRemainingFleets(
            SavedObjects saved, List<List<String>> rows, List<String> warnings) {
        int fleets = saved.get("fleetTypes").length();
        if (rows.size() != 1 || rows.get(0).size() <= fleets) {
            return rows;
        }
        if (Set.copyOf(rows.get(0)).size() > 1) {
            warnings.add(saved.origin(WEIGHTS_ARE_VARIANCES)
                    .say("there are " + rows.get(0).size() + " values for " + fleets + " fleets, as after runwithout."
                            + " As in R, the first are used, though they may have been meant for other fleets"));
        }
        return List.of(rows.get(0).subList(0, fleets));
    }

    private static boolean isEmpty(RValue value) {
        return value.length() == 0 && value.kind() != RValue.Kind.TOO_LONG && value.kind() != RValue.Kind.OPAQUE;
    }

    /** With this key, sam.fit makes a map of its own, which only a fit records. */
    private static void refuseUnmappedBend(SavedObjects saved) {
        if (saved.fit().isNull()
                && saved.get("stockRecruitmentModelCode").number(0) == BENT_HYPERBOLA
                && !Double.isNaN(saved.get("hockeyStickCurve").number(0))
                && saved.map().get("rec_pars").isNull()) {
            throw saved.error(
                    "hockeyStickCurve", "this key is not built. Fix the third of rec_pars with a map instead");
        }
    }

    /** A value as model.cfg would have it. */
    private static List<List<String>> rows(SavedObjects saved, String key, RValue value) {
        if (isEmpty(value)) {
            return List.of();
        }
        if (value.kind() == RValue.Kind.TEXTS) {
            return List.of(value.texts().stream().map(SavedObjects::printable).toList());
        }
        saved.numbers(key);
        int count = value.attribute("dim").length() == 2 ? value.extent(0) : 1;
        if (count == 0 || value.length() % count != 0) {
            throw saved.error(key, "its dimensions do not match its values");
        }
        List<String> words = FACTORS.getOrDefault(key, List.of());
        int base = value.inherits("factor") ? 1 : 0;
        return IntStream.range(0, count)
                .mapToObj(row -> IntStream.range(0, value.length() / count)
                        .mapToDouble(column -> value.number(row + column * count) - base)
                        .mapToObj(each -> each >= 0 && each < words.size() ? words.get((int) each) : RValue.text(each))
                        .toList())
                .toList();
    }

    private static Map<Integer, Double> ssb(SavedObjects saved, Stock stock) {
        RValue reported = saved.fit().get("sdrep").get("value");
        Map<Integer, Double> ssb = new TreeMap<>();
        for (int i = 0; i < reported.names().size(); i++) {
            if (reported.names().get(i).equals("logssb")) {
                ssb.put(stock.years().first() + ssb.size(), Math.exp(reported.number(i)));
            }
        }
        return ssb;
    }
}
