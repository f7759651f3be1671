package sam.io.internal.settings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.data.Trait;
import sam.api.plugin.ExtensionPoint;
import sam.api.settings.AgeCorrelation;
import sam.api.settings.Choice;
import sam.api.settings.ExtraSd;
import sam.api.settings.FleetSettings;
import sam.io.internal.data.Problems;
import sam.io.internal.data.StockReader;
import sam.io.internal.tree.Node;

/** Lays keys over one fleet's settings. */
final class FleetBinder {
    private final DataCut cut;
    private final ChoiceBinder choices;
    private final RelativePaths paths;
    private final List<String> warnings = new ArrayList<>();
    /** The keys whose value is not known, through a mistake. What rests on them is not judged. */
    private final Set<FleetKey> unsettled = new HashSet<>();

    private Fleet fleet;
    private FleetSettings settings;

    FleetBinder(
            Fleet fleet,
            FleetSettings settings,
            DataCut cut,
            ChoiceBinder choices,
            RelativePaths paths,
            boolean covariatesFailed) {
        if (covariatesFailed) {
            unsettled.add(FleetKey.CATCHABILITY_COVARIATES);
        }
        this.cut = cut;
        this.fleet = fleet;
        this.settings = settings;
        this.choices = choices;
        this.paths = paths;
    }

    /** The fleet, with any weights and correlations that were named. */
    Fleet fleet() {
        return fleet;
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** The settings, without any that were made for all fleets and that this one's measure does not take. */
    FleetSettings settings() {
        return isAbsolute()
                ? FleetSettings.builder()
                        .used(settings.used())
                        .measures(settings.measures())
                        .build()
                : settings;
    }

    private boolean isAbsolute() {
        return fleet.kind() == Fleet.Kind.INDEX && choices.isAbsolute(settings.measures());
    }

    /** Applies the keys under this fleet's name. */
    void apply(Node node) {
        Section section = new Section(node, FleetKey.keys());
        for (FleetKey key : FleetKey.values()) {
            section.use(key.key(), value -> {
                if (!key.appliesTo(fleet)) {
                    throw value.error("this does not apply to " + fleet + ", which is " + FleetKey.kindOf(fleet));
                }
                if (!key.appliesToAbsoluteIndex() && isAbsolute()) {
                    throw value.error("this does not apply to " + fleet + ": an index that measures '"
                            + settings.measures().name() + "' has no catchability, power or sd of its own");
                }
                apply(key, value);
            });
        }
        section.check(() -> refuseTwice(node.entries(), FleetKey.SD, FleetKey.OBSERVATION_VARIANCE, ownsSd()));
        section.check(() -> refuseTwice(node.entries(), FleetKey.AGES, FleetKey.MEASURES, false));
        section.finish();
    }

    void apply(FleetKey key, Node node) {
        boolean amends = node instanceof Node.Mapping && !node.entries().containsKey(ComponentOptions.TYPE);
        if ((unsettled.contains(key) && (amends || key == FleetKey.CATCHABILITY_COVARIATES))
                || (key == FleetKey.AGES && unsettled.contains(FleetKey.MEASURES))) {
            return;
        }
        if (!amends) {
            unsettled.add(key);
        }
        change(key, node);
        unsettled.remove(key);
    }

    private void change(FleetKey key, Node node) {
        FleetSettings.Builder old = settings.toBuilder();
        FleetSettings.Builder changed = switch (key) {
            case USE -> old.used(node.truth());
            case FISHING -> fishing(old, node);
            case CATCH_WEIGHT_MODEL ->
                old.catchWeightField(FieldSetting.read(Trait.CATCH_WEIGHT, node, settings.catchWeightField(), choices));
            case MEASURES -> old.measures(choices.component(ExtensionPoint.INDEX_MEASURE, settings.measures(), node));
            case AGES -> old.measures(measuredAges(node));
            case CATCHABILITY -> old.catchability(choices.smoothing(settings.catchability(), node));
            case ABSOLUTE_AGES -> old.absoluteAges(absoluteAges(node));
            case CATCHABILITY_COVARIATES -> old.catchabilityCovariates(CovariateEffects.read(node, cut.stock()));
            case POWER -> old.power(choices.smoothing(settings.power().orElse(null), node));
            case OBSERVATION_VARIANCE -> variance(old, node);
            case SD -> old.sd(choices.smoothing(settings.sd(), node));
            case CORRELATION -> old.correlation(correlation(node));
            case GIVEN_CORRELATIONS -> {
                fleet = fleet.withCorrelations(StockReader.readCorrelations(paths.file(node), fleet));
                yield old;
            }
            case DISTRIBUTION -> old.logisticNormal(Switch.DISTRIBUTION.read(node));
            case HEAVY_TAILS -> old.heavyTails(Values.share(node));
            case EXTRA_SD -> old.extraSds(extraSds(node));
            case PLUS_GROUP -> old.plusGroup(plusGroup(node));
            case WEIGHTS_ARE_VARIANCES -> old.weightsAreVariances(node.truth());
            case WEIGHTS -> {
                fleet = fleet.withWeights(StockReader.readWeights(paths.file(node), fleet, warnings));
                yield old;
            }
        };
        settings = changed.build();
    }

    private boolean ownsSd() {
        Record options = settings.observationVariance().options();
        return options != null
                && Arrays.stream(options.getClass().getRecordComponents())
                        .anyMatch(field -> field.getName().equals(FleetKey.SD.key()));
    }

    /** Refuses a key that stands both by itself and inside another, unless it means something else there. */
    private static void refuseTwice(Map<String, Node> given, FleetKey key, FleetKey outer, boolean differs) {
        Node alone = given.get(key.key());
        if (alone != null
                && !differs
                && given.get(outer.key()) instanceof Node.Mapping inner
                && inner.values().containsKey(key.key())) {
            throw alone.error("this is also given under " + outer.key() + "; keep one of them");
        }
    }

    /** A component, and the fleet's own keys that stood among its options. */
    private record Split(Supplier<Choice> choice, Map<String, Node> own) {}

    private Split split(ExtensionPoint point, Choice base, Node node) {
        if (!(node instanceof Node.Mapping mapping)) {
            return new Split(() -> choices.component(point, base, node), Map.of());
        }
        Map<String, Node> rest = new LinkedHashMap<>(mapping.values());
        Map<String, Node> own = new LinkedHashMap<>();
        for (String key : FleetKey.among(point)) {
            if (rest.containsKey(key) && !choices.hasOption(point, base, node, key)) {
                own.put(key, Objects.requireNonNull(rest.remove(key)));
            }
        }
        return new Split(
                () -> rest.isEmpty() ? base : choices.component(point, base, new Node.Mapping(rest, node.origin())),
                own);
    }

    private FleetSettings.Builder variance(FleetSettings.Builder builder, Node node) {
        Split split = split(ExtensionPoint.OBSERVATION_VARIANCE, settings.observationVariance(), node);
        Section own = new Section(Node.map(split.own), split.own.keySet());
        own.check(() -> builder.observationVariance(split.choice.get()));
        own.use(FleetKey.SD.key(), sd -> builder.sd(choices.smoothing(settings.sd(), sd)));
        own.finish();
        return builder;
    }

    private FleetSettings.Builder fishing(FleetSettings.Builder builder, Node node) {
        Split split = split(ExtensionPoint.FISHING_PROCESS, settings.fishing(), node);
        Section own = new Section(Node.map(split.own), split.own.keySet());
        own.check(() -> builder.fishing(split.choice.get()));
        own.use(FleetKey.FISHING_BREAKS, breaks -> builder.fishingBreaks(breaks(breaks)));
        own.use(FleetKey.HEAVY_TAILS.key(), tails -> builder.fishingHeavyTails(Values.share(tails)));
        own.finish();
        return builder;
    }

    private List<Integer> breaks(Node node) {
        Range years = cut.years();
        List<Integer> breaks = new ArrayList<>();
        Problems.each(node.items(), item -> {
            int year = item.integer();
            if (year <= years.first() || year > years.last()) {
                throw item.error("a break must be one of the model's years, " + years + ", and after the first");
            }
            if (breaks.contains(year)) {
                throw item.error(year + " is given twice");
            }
            breaks.add(year);
        });
        return breaks;
    }

    private List<ExtraSd> extraSds(Node node) {
        return Block.read(node, cut, fleet.years(), fleet.ages(), fleet.name()).stream()
                .map(block -> new ExtraSd(block.years(), block.ages(), block.shared(), block.place()))
                .toList();
    }

    private boolean plusGroup(Node node) {
        if (!node.truth()
                && cut.stock().number(fleet) == 1
                && !cut.ages().equals(cut.stock().ages())) {
            throw node.error(
                    "the first fleet must have a plus group, since the top-level plusGroup gathers the older ages");
        }
        return node.truth();
    }

    private Choice measuredAges(Node node) {
        Node options = new Node.Mapping(Map.of(FleetKey.AGES.key(), node), node.origin());
        if (!choices.hasOption(ExtensionPoint.INDEX_MEASURE, settings.measures(), options, FleetKey.AGES.key())) {
            throw node.error("an index that measures '" + settings.measures().name() + "' takes no ages");
        }
        return choices.component(ExtensionPoint.INDEX_MEASURE, settings.measures(), options);
    }

    private List<Range> absoluteAges(Node node) {
        if (node instanceof Node.Scalar scalar && scalar.value().equals("all")) {
            return List.of(fleet.ages());
        }
        List<Range> ranges = new ArrayList<>();
        for (Node item : node.items()) {
            Range ages = item.range();
            if (!fleet.ages().contains(ages)) {
                throw item.error(
                        fleet.kind() == Fleet.Kind.INDEX
                                ? "an aggregated index has no ages; write 'all'"
                                : ages + " is outside the ages of " + fleet + ", " + fleet.ages());
            }
            ranges.add(ages);
        }
        return ranges;
    }

    private AgeCorrelation correlation(Node node) {
        Map<String, Node> given = node instanceof Node.Mapping
                ? node.entries(List.of(ComponentOptions.TYPE, "distance"))
                : Map.of(ComponentOptions.TYPE, node);
        Node type = given.get(ComponentOptions.TYPE);
        Node distance = given.get("distance");
        if (type == null && !(settings.correlation() instanceof AgeCorrelation.Ar1 && distance != null)) {
            throw node.error("give its type: independent, ar1 or unstructured");
        }
        String name = type == null ? "ar1" : type.text("independent, ar1 or unstructured");
        AgeCorrelation correlation = switch (name) {
            case "independent" -> new AgeCorrelation.Independent();
            case "unstructured" -> new AgeCorrelation.Unstructured();
            case "ar1" ->
                new AgeCorrelation.Ar1(
                        distance == null
                                ? new Choice("constant", null, node.place())
                                : choices.smoothing(null, distance));
            default -> throw node.error(Node.unknown("correlation", name, FleetKey.CORRELATIONS));
        };
        if (distance != null && !(correlation instanceof AgeCorrelation.Ar1)) {
            throw distance.error("only an ar1 correlation has a distance");
        }
        return correlation;
    }
}
