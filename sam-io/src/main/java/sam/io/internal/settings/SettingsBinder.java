package sam.io.internal.settings;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import sam.api.Assessment;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.plugin.Catalogue;
import sam.api.plugin.ExtensionPoint;
import sam.api.settings.CatchScale;
import sam.api.settings.Choice;
import sam.api.settings.FleetSettings;
import sam.api.settings.ModelSettings;
import sam.api.settings.Smoothing;
import sam.io.internal.tree.Node;

/**
 * Builds a stock's settings from layers of keys. Each layer replaces only what it names: first for all fleets, then
 * for single ones.
 */
final class SettingsBinder {
    /** The smoother of catchability and of the observation sd where there is no model.cfg. */
    static final String DEFAULT_SMOOTHER = "cubic-regression";

    private final Stock stock;
    private final ChoiceBinder choices;
    private final Map<String, FleetBinder> fleets = new LinkedHashMap<>();
    private ModelSettings settings = ModelSettings.builder().build();

    SettingsBinder(Stock stock, Catalogue catalogue, RelativePaths paths) {
        this.stock = stock;
        this.choices = new ChoiceBinder(catalogue, stock, paths);
        // The default is not looked up, so that a file which replaces it everywhere works without its module.
        Choice smoother = Choice.of(DEFAULT_SMOOTHER);
        for (Fleet fleet : stock.fleets()) {
            FleetSettings.Builder start = FleetSettings.builder().sd(smoother);
            if (FleetKey.CATCHABILITY.appliesTo(fleet)) {
                start.catchability(smoother);
            }
            fleets.put(fleet.name(), new FleetBinder(fleet, start.build(), choices, paths));
        }
    }

    void apply(Node layer) {
        Map<String, Node> given = layer.entries(ModelKey.keys());
        for (ModelKey key : ModelKey.values()) {
            Node value = given.get(key.key());
            if (value != null) {
                settings = apply(key, value, settings.toBuilder()).build();
            }
        }
    }

    /** Sets one smoother for every fleet's catchability and observation sd. */
    void applySmoother(Node smoother) {
        forAllFleets(FleetKey.CATCHABILITY, smoother);
        forAllFleets(FleetKey.SD, smoother);
    }

    Assessment assessment(List<String> earlier) {
        List<String> warnings = new ArrayList<>(earlier);
        fleets.values().forEach(fleet -> warnings.addAll(fleet.warnings()));
        ModelSettings.Builder all = settings.toBuilder();
        fleets.forEach((name, fleet) -> all.fleet(name, fleet.settings()));
        List<Fleet> weighted = fleets.values().stream().map(FleetBinder::fleet).toList();
        return new Assessment(new Stock(stock.name(), weighted, stock.biology()), all.build(), warnings);
    }

    private ModelSettings.Builder apply(ModelKey key, Node node, ModelSettings.Builder builder) {
        return switch (key) {
            case FORMAT_VERSION, NAME, DATA, CONFIG -> builder;
            case FBAR -> builder.fbar(within(node, stock.ages(), "the stock's ages"));
            case RECRUITMENT ->
                builder.recruitment(choices.component(ExtensionPoint.RECRUITMENT, settings.recruitment(), node));
            case RECRUITMENT_SD -> builder.recruitmentSd(stockSmoothing(settings.recruitmentSd(), node));
            case SURVIVAL -> survival(node, builder);
            case CATCH_SCALING -> builder.catchScales(catchScales(node));
            case FISHING -> forAllFleets(FleetKey.FISHING, node);
            case CATCHABILITY -> forAllFleets(FleetKey.CATCHABILITY, node);
            case OBSERVATION_VARIANCE -> forAllFleets(FleetKey.OBSERVATION_VARIANCE, node);
            case OBSERVATIONS -> {
                NotBuilt.requireValue(node, "median-unbiased", "mean-unbiased");
                yield builder;
            }
            case FLEETS -> forEachFleet(node);
        };
    }

    private ModelSettings.Builder forAllFleets(FleetKey key, Node node) {
        List<FleetBinder> affected = fleets.values().stream()
                .filter(each -> key.appliesTo(each.fleet()))
                .toList();
        affected.forEach(fleet -> fleet.apply(key, node));
        return settings.toBuilder();
    }

    private ModelSettings.Builder forEachFleet(Node node) {
        Map<String, Node> seen = new HashMap<>();
        node.entries().forEach((nameOrNumber, value) -> {
            String name = choices.fleet(nameOrNumber, value).name();
            Node earlier = seen.put(name, value);
            if (earlier != null) {
                throw value.error("the fleet " + name + " is given twice; the first is at " + earlier.place());
            }
            Objects.requireNonNull(fleets.get(name)).apply(value);
        });
        return settings.toBuilder();
    }

    private ModelSettings.Builder survival(Node node, ModelSettings.Builder builder) {
        Map<String, Node> given = node.entries(List.of("sd", "timing", "bounded"));
        Node timing = given.get("timing");
        if (timing != null) {
            NotBuilt.requireValue(timing, "year-end", "within-year");
        }
        Node bounded = given.get("bounded");
        if (bounded != null && bounded.truth()) {
            throw NotBuilt.error(bounded, "'bounded: true'");
        }
        Node sd = given.get("sd");
        return sd == null ? builder : builder.survivalSd(stockSmoothing(settings.survivalSd(), sd));
    }

    private Smoothing stockSmoothing(Smoothing base, Node node) {
        Smoothing smoothing = choices.smoothing(base, node);
        if (smoothing instanceof Smoothing.SameAs) {
            throw node.error("sameAs does not apply, since this belongs to the stock and not to a fleet");
        }
        return smoothing;
    }

    private List<CatchScale> catchScales(Node node) {
        List<CatchScale> scales = new ArrayList<>();
        for (Node item : node.items()) {
            Map<String, Node> given = item.entries(List.of("years", "ages", "shared"));
            Node years = given.get("years");
            Node ages = given.get("ages");
            Node shared = given.get("shared");
            if (years == null) {
                throw item.error("each entry needs its years, as in {years: 1993-1995}");
            }
            CatchScale scale = new CatchScale(
                    within(years, stock.catchYears(), "the years of the catches"),
                    ages == null ? stock.ages() : within(ages, stock.ages(), "the stock's ages"),
                    shared == null ? "" : shared.text("a label"),
                    item.place());
            for (CatchScale earlier : scales) {
                if (overlap(scale.years(), earlier.years()) && overlap(scale.ages(), earlier.ages())) {
                    throw item.error("these years and ages overlap those at " + earlier.place());
                }
            }
            scales.add(scale);
        }
        return scales;
    }

    private static boolean overlap(Range one, Range other) {
        return one.first() <= other.last() && other.first() <= one.last();
    }

    private static Range within(Node node, Range limits, String what) {
        Range range = node.range();
        if (!limits.contains(range)) {
            throw node.error(range + " is not within " + what + ", " + limits);
        }
        return range;
    }
}
