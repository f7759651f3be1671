package sam.io.internal.settings;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import sam.api.Assessment;
import sam.api.InputException;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.plugin.ExtensionPoint;
import sam.api.settings.AgeCorrelation;
import sam.api.settings.Choice;
import sam.api.settings.ExtraSd;
import sam.api.settings.FleetSettings;
import sam.api.settings.ModelSettings;
import sam.io.internal.data.DataRole;
import sam.io.internal.data.NamedFiles;
import sam.io.internal.tree.Node;

/**
 * Turns a stock's settings into the keys of model.yaml: the inverse of {@link SettingsBinder}. What all fleets have in
 * common goes to the top level, and the rest under each fleet.
 */
final class SettingsTree {
    private final ChoiceTree choices;
    private final DataCut cut;
    private final String dataFolder;
    private final NamedFiles files;
    private final Map<ModelKey, Node> top = new EnumMap<>(ModelKey.class);
    private final Map<String, Map<FleetKey, Node>> fleets = new LinkedHashMap<>();

    /** The data folder is relative to the YAML file, and the files are relative to the data folder. */
    SettingsTree(Assessment assessment, ChoiceTree choices, String dataFolder, NamedFiles files) {
        this.dataFolder = dataFolder;
        this.files = files;
        this.choices = choices;
        this.cut = DataCut.of(assessment);
        Stock stock = assessment.stock();
        ModelSettings settings = assessment.settings();
        for (Fleet fleet : stock.fleets()) {
            Map<FleetKey, Node> keys = new EnumMap<>(FleetKey.class);
            FleetSettings own = settings.fleet(fleet.name());
            boolean absolute = fleet.kind() == Fleet.Kind.INDEX && choices.isAbsolute(own.measures());
            for (FleetKey key : FleetKey.values()) {
                if (key.appliesTo(fleet) && (!absolute || key.appliesToAbsoluteIndex())) {
                    fleetValue(key, fleet, own).ifPresent(value -> keys.put(key, value));
                }
            }
            fleets.put(fleet.name(), keys);
        }
        for (ModelKey key : ModelKey.values()) {
            topValue(key, stock, settings).ifPresent(value -> top.put(key, value));
        }
    }

    /** The value of a top-level key other than {@code fleets}; empty if it is not needed. */
    Optional<Node> value(ModelKey key) {
        return Optional.ofNullable(top.get(key));
    }

    Map<FleetKey, Node> keysOf(Fleet fleet) {
        return Objects.requireNonNull(fleets.get(fleet.name()));
    }

    private Optional<Node> topValue(ModelKey key, Stock stock, ModelSettings settings) {
        return switch (key) {
            case FORMAT_VERSION -> Optional.of(Node.literal(ModelKey.VERSION));
            case NAME -> Optional.of(Node.of(stock.name()));
            case DATA -> Optional.of(data());
            case CONFIG, FLEETS -> Optional.empty();
            case YEARS ->
                settings.years()
                        .flatMap(years -> Values.common(years, stock.years()))
                        .map(Node::printed);
            case PLUS_GROUP ->
                settings.plusGroup().map(age -> Node.literal(cut.ages().last()));
            case COVARIATES -> files.covariates().map(this::path);
            case FBAR -> settings.fbar().map(Node::printed);
            case RECRUITMENT -> Optional.of(choices.component(ExtensionPoint.RECRUITMENT, settings.recruitment()));
            case RECRUITMENT_SD -> Optional.of(choices.smoothing(settings.recruitmentSd()));
            case RECRUITMENT_CENTRE -> Values.centre(settings.recruitmentCentre());
            case RECRUITMENT_HEAVY_TAILS -> ProcessTails.writeRecruitment(settings.processHeavyTails(), cut);
            case RECRUITMENT_COVARIATES -> CovariateEffects.write(settings.recruitmentCovariates());
            case SURVIVAL -> Optional.of(survival(settings));
            case FISHING -> takeIfCommon(FleetKey.FISHING);
            case CLOSED_YEARS ->
                Values.list(settings.closedYears().stream().map(Node::literal).toList());
            case INITIAL_STATES -> Switch.INITIAL_STATES.write(settings.initialMeans());
            case CATCH_SCALING ->
                Values.list(settings.catchScales().stream()
                        .map(scale -> new Block(scale.years(), scale.ages(), scale.shared(), scale.place()))
                        .flatMap(block -> block.part(stock.catchYears(), stock.ages()).stream())
                        .filter(block -> block.isKept(cut))
                        .map(Block::node)
                        .toList());
            case UNITS -> settings.units().map(UnitsSetting::write);
            case FORECAST -> settings.forecast().map(ForecastTree::of);
            case MSE -> settings.mse().map(mse -> MseSection.write(mse, choices));
            case REFERENCE_POINTS -> ReferencePointSection.write(settings.referencePoints());
            case OBSERVATIONS -> Switch.OBSERVATIONS.write(settings.meanUnbiased());
            case STOCK_WEIGHT_MODEL -> FieldSetting.write(settings.stockWeightField(), choices);
            case MATURITY_MODEL -> FieldSetting.write(settings.maturityField(), choices);
            case NATURAL_MORTALITY_MODEL -> FieldSetting.write(settings.naturalMortalityField(), choices);
            case CATCH_WEIGHT_MODEL ->
                stock.catchFleets().stream()
                                .allMatch(fleet -> settings.fleet(fleet.name())
                                        .catchWeightField()
                                        .isPresent())
                        ? takeIfCommon(FleetKey.CATCH_WEIGHT_MODEL)
                        : Optional.empty();
            case PARAMETERS -> ParameterRules.write(settings.parameterRules());
            case CATCHABILITY -> takeIfCommon(FleetKey.CATCHABILITY);
            case OBSERVATION_VARIANCE ->
                commonVariance(settings.fleet(stock.fleets().get(0).name()));
        };
    }

    private Optional<Node> fleetValue(FleetKey key, Fleet fleet, FleetSettings settings) {
        return switch (key) {
            case USE -> settings.used() ? Optional.empty() : Optional.of(Node.literal(false));
            case AGES -> Optional.empty();
            case FISHING -> Optional.of(fishing(settings));
            case CATCH_WEIGHT_MODEL -> FieldSetting.write(settings.catchWeightField(), choices);
            case MEASURES -> Optional.of(choices.component(ExtensionPoint.INDEX_MEASURE, settings.measures()));
            case CATCHABILITY -> Optional.of(choices.smoothing(settings.catchability()));
            case ABSOLUTE_AGES -> absoluteAges(fleet, settings.absoluteAges());
            case CATCHABILITY_COVARIATES -> CovariateEffects.write(settings.catchabilityCovariates());
            case POWER -> settings.power().map(choices::smoothing);
            case OBSERVATION_VARIANCE ->
                Optional.of(choices.component(ExtensionPoint.OBSERVATION_VARIANCE, settings.observationVariance()));
            case SD -> Optional.of(choices.smoothing(settings.sd()));
            case CORRELATION -> correlation(settings.correlation());
            case GIVEN_CORRELATIONS ->
                Optional.ofNullable(files.correlations().get(fleet.name())).map(this::path);
            case DISTRIBUTION -> Switch.DISTRIBUTION.write(settings.logisticNormal());
            case HEAVY_TAILS -> Values.share(settings.heavyTails());
            case EXTRA_SD -> extraSds(fleet, settings.extraSds());
            case PLUS_GROUP -> settings.plusGroup().map(Node::literal);
            case WEIGHTS_ARE_VARIANCES ->
                settings.weightsAreVariances() ? Optional.of(Node.literal(true)) : Optional.empty();
            case WEIGHTS ->
                Optional.ofNullable(files.weights().get(fleet.name())).map(this::path);
        };
    }

    private Node data() {
        Map<String, Node> keys = new LinkedHashMap<>();
        keys.put(ModelReader.FOLDER, Node.of(dataFolder));
        files.tags().ifPresent(file -> keys.put(DataRole.TAGS.key(), Node.of(file)));
        return keys.size() == 1 ? Node.of(dataFolder) : Node.map(keys);
    }

    private Node path(String file) {
        return Node.of(dataFolder + "/" + file);
    }

    /** Takes the key from the fleets, if all those that have it agree. */
    private Optional<Node> takeIfCommon(FleetKey key) {
        List<Node> values = fleets.values().stream()
                .filter(keys -> keys.containsKey(key))
                .map(keys -> Objects.requireNonNull(keys.get(key)))
                .distinct()
                .toList();
        if (values.size() != 1) {
            return Optional.empty();
        }
        fleets.values().forEach(keys -> keys.remove(key));
        return Optional.of(values.get(0));
    }

    private Optional<Node> commonVariance(FleetSettings first) {
        String sd = FleetKey.SD.key();
        Optional<Node> component = takeIfCommon(FleetKey.OBSERVATION_VARIANCE);
        Map<String, Node> keys = new LinkedHashMap<>();
        component.ifPresent(node -> keys.putAll(keysOf(node)));
        boolean ownsSd = component.isPresent()
                && choices.options(ExtensionPoint.OBSERVATION_VARIANCE, first.observationVariance())
                        .names()
                        .contains(sd);
        if (!ownsSd) {
            takeIfCommon(FleetKey.SD).ifPresent(node -> keys.put(sd, node));
        }
        return keys.isEmpty() ? Optional.empty() : Optional.of(Node.map(keys));
    }

    private Optional<Node> correlation(AgeCorrelation correlation) {
        if (correlation instanceof AgeCorrelation.Ar1 ar1) {
            Node distance = choices.smoothing(ar1.distance());
            Map<String, Node> keys = new LinkedHashMap<>();
            keys.put(ComponentOptions.TYPE, Node.of("ar1"));
            keys.put("distance", distance);
            return Optional.of(distance.equals(Node.of("constant")) ? Node.of("ar1") : Node.map(keys));
        }
        return correlation instanceof AgeCorrelation.Unstructured
                ? Optional.of(Node.of("unstructured"))
                : Optional.empty();
    }

    /** Settings made in Java can serve several fleets, and so can name ages that this one does not have. */
    private static Optional<Node> absoluteAges(Fleet fleet, List<Range> ranges) {
        Range ages = fleet.ages();
        List<Range> own = ranges.stream()
                .flatMap(range -> Values.common(range, ages).stream())
                .toList();
        return own.contains(ages)
                ? Optional.of(Node.of("all"))
                : Values.list(own.stream().map(Node::printed).toList());
    }

    private Optional<Node> extraSds(Fleet fleet, List<ExtraSd> extras) {
        List<Block> own = extras.stream()
                .map(extra -> new Block(extra.years(), extra.ages(), extra.shared(), extra.place()))
                .flatMap(block -> block.part(fleet.years(), fleet.ages()).stream())
                .toList();
        return Values.list(Block.disjoint(own, fleet.name()).stream()
                .filter(block -> block.isKept(cut))
                .map(Block::node)
                .toList());
    }

    private Node survival(ModelSettings settings) {
        Map<String, Node> keys = new LinkedHashMap<>();
        keys.put("sd", choices.smoothing(settings.survivalSd()));
        Switch.TIMING.write(settings.withinYearSurvival()).ifPresent(node -> keys.put("timing", node));
        if (settings.boundedSurvival()) {
            keys.put("bounded", Node.literal(true));
        }
        Values.centre(settings.survivalCentre()).ifPresent(node -> keys.put("centre", node));
        ProcessTails.writeSurvival(settings.processHeavyTails(), cut).ifPresent(node -> keys.put("heavyTails", node));
        return Node.map(keys);
    }

    private Node fishing(FleetSettings settings) {
        Choice choice = settings.fishing();
        Node process = choices.component(ExtensionPoint.FISHING_PROCESS, choice);
        Map<String, Node> own = new LinkedHashMap<>();
        Values.list(settings.fishingBreaks().stream()
                        .filter(year -> cut.years().contains(year)
                                && year != cut.years().first())
                        .distinct()
                        .map(Node::literal)
                        .toList())
                .ifPresent(node -> own.put(FleetKey.FISHING_BREAKS, node));
        Values.share(settings.fishingHeavyTails()).ifPresent(node -> own.put(FleetKey.HEAVY_TAILS.key(), node));
        Map<String, Node> keys = new LinkedHashMap<>(keysOf(process));
        own.forEach((key, node) -> {
            if (choices.options(ExtensionPoint.FISHING_PROCESS, choice).names().contains(key)) {
                throw new InputException("model.yaml cannot hold the fleet's '" + key + "' beside the F process '"
                        + choice.name() + "', which has an option of that name");
            }
            keys.put(key, node);
        });
        return own.isEmpty() ? process : Node.map(keys);
    }

    /** A component in its long form. */
    private static Map<String, Node> keysOf(Node component) {
        return component instanceof Node.Mapping ? component.entries() : Map.of(ComponentOptions.TYPE, component);
    }
}
