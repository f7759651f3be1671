package sam.io.internal.settings;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import sam.api.Assessment;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Trait;
import sam.api.plugin.Catalogue;
import sam.api.plugin.ExtensionPoint;
import sam.api.settings.CatchScale;
import sam.api.settings.Choice;
import sam.api.settings.FleetSettings;
import sam.api.settings.ModelSettings;
import sam.io.internal.data.Problems;
import sam.io.internal.tree.Node;

/**
 * Builds a stock's settings from layers of keys. Each layer replaces only what it names: first for all fleets, then
 * for single ones.
 */
final class SettingsBinder {
    /** The smoother of catchability and of the observation sd where there is no model.cfg. */
    static final String DEFAULT_SMOOTHER = "cubic-regression";

    private final Stock stock;
    private final DataCut cut;
    private final ChoiceBinder choices;
    private final Map<String, FleetBinder> fleets = new LinkedHashMap<>();
    /** Whether a file of covariates was named but could not be read. */
    private final boolean covariatesFailed;

    private ModelSettings settings;
    private @Nullable Node fbar;
    private @Nullable Node covariates;

    SettingsBinder(DataCut cut, Catalogue catalogue, RelativePaths paths, boolean namesCovariates) {
        this.stock = cut.stock();
        covariatesFailed = namesCovariates && stock.covariates().isEmpty();
        this.cut = cut;
        this.settings = ModelSettings.builder()
                .years(cut.givenYears())
                .plusGroup(cut.plusGroup())
                .build();
        this.choices = new ChoiceBinder(catalogue, stock, paths);
        // The default is not looked up, so that a file which replaces it everywhere works without its module.
        Choice smoother = Choice.of(DEFAULT_SMOOTHER);
        for (Fleet fleet : stock.fleets()) {
            FleetSettings.Builder start = FleetSettings.builder().sd(smoother);
            if (FleetKey.CATCHABILITY.appliesTo(fleet)) {
                start.catchability(smoother);
            }
            fleets.put(fleet.name(), new FleetBinder(fleet, start.build(), cut, choices, paths, covariatesFailed));
        }
    }

    void apply(Node layer) {
        Section section = new Section(layer, ModelKey.keys());
        for (ModelKey key : ModelKey.values()) {
            section.use(
                    key.key(),
                    value -> settings = apply(key, value, settings.toBuilder()).build());
        }
        section.finish();
    }

    /** Sets one smoother for every fleet's catchability and observation sd. */
    void applySmoother(Node smoother) {
        forAllFleets(FleetKey.CATCHABILITY, smoother);
        forAllFleets(FleetKey.SD, smoother);
    }

    Assessment assessment(List<String> earlier) {
        List<String> warnings = new ArrayList<>(earlier);
        fleets.values().forEach(fleet -> warnings.addAll(fleet.warnings()));
        if (covariates != null
                && settings.recruitmentCovariates().isEmpty()
                && fleets.values().stream()
                        .allMatch(fleet ->
                                fleet.settings().catchabilityCovariates().isEmpty())) {
            warnings.add(
                    covariates
                            .origin()
                            .say(
                                    "they have no effect until recruitmentCovariates or a fleet's catchabilityCovariates names them"));
        }
        ModelSettings.Builder all = settings.toBuilder();
        // Checked last, since model.yaml can replace a range of model.cfg that its plusGroup cuts through.
        if (fbar != null) {
            all.fbar(Values.within(fbar, cut.ages(), "the stock's ages"));
        }
        fleets.forEach((name, fleet) -> all.fleet(name, fleet.settings()));
        List<Fleet> weighted = fleets.values().stream().map(FleetBinder::fleet).toList();
        return new Assessment(stock.withFleets(weighted), all.build(), warnings);
    }

    private ModelSettings.Builder apply(ModelKey key, Node node, ModelSettings.Builder builder) {
        return switch (key) {
            case FORMAT_VERSION, NAME, DATA, CONFIG, YEARS, PLUS_GROUP -> builder;
            case UNITS -> builder.units(UnitsSetting.read(node));
            case COVARIATES -> {
                covariates = node;
                yield builder;
            }
            case FBAR -> {
                fbar = node;
                yield builder;
            }
            case RECRUITMENT ->
                builder.recruitment(choices.component(ExtensionPoint.RECRUITMENT, settings.recruitment(), node));
            case RECRUITMENT_SD -> builder.recruitmentSd(choices.stockSmoothing(settings.recruitmentSd(), node));
            case RECRUITMENT_CENTRE -> builder.recruitmentCentre(Values.centre(node));
            case RECRUITMENT_HEAVY_TAILS ->
                builder.processHeavyTails(ProcessTails.readRecruitment(node, settings.processHeavyTails(), cut));
            case RECRUITMENT_COVARIATES ->
                covariatesFailed ? builder : builder.recruitmentCovariates(CovariateEffects.read(node, stock));
            case SURVIVAL -> survival(node, builder);
            case CLOSED_YEARS -> builder.closedYears(ClosedYearsSetting.read(node, stock));
            case INITIAL_STATES -> builder.initialMeans(Switch.INITIAL_STATES.read(node));
            case CATCH_SCALING -> builder.catchScales(catchScales(node));
            case FISHING -> forAllFleets(FleetKey.FISHING, node);
            case CATCHABILITY -> forAllFleets(FleetKey.CATCHABILITY, node);
            case OBSERVATION_VARIANCE -> forAllFleets(FleetKey.OBSERVATION_VARIANCE, node);
            case FORECAST -> builder.forecast(new ForecastReader(cut, choices).read(node));
            case MSE -> builder.mse(MseSection.read(node, choices));
            case REFERENCE_POINTS -> builder.referencePoints(ReferencePointSection.read(node, cut));
            case OBSERVATIONS -> builder.meanUnbiased(Switch.OBSERVATIONS.read(node));
            case STOCK_WEIGHT_MODEL ->
                builder.stockWeightField(
                        FieldSetting.read(Trait.STOCK_WEIGHT, node, settings.stockWeightField(), choices));
            case MATURITY_MODEL ->
                builder.maturityField(FieldSetting.read(Trait.MATURITY, node, settings.maturityField(), choices));
            case NATURAL_MORTALITY_MODEL ->
                builder.naturalMortalityField(
                        FieldSetting.read(Trait.NATURAL_MORTALITY, node, settings.naturalMortalityField(), choices));
            case CATCH_WEIGHT_MODEL -> forAllFleets(FleetKey.CATCH_WEIGHT_MODEL, node);
            case PARAMETERS -> builder.parameterRules(ParameterRules.read(node));
            case FLEETS -> forEachFleet(node);
        };
    }

    private ModelSettings.Builder forAllFleets(FleetKey key, Node node) {
        List<FleetBinder> affected = fleets.values().stream()
                .filter(each -> key.appliesTo(each.fleet()))
                .toList();
        Problems.each(affected, fleet -> fleet.apply(key, node));
        return settings.toBuilder();
    }

    private ModelSettings.Builder forEachFleet(Node node) {
        Map<String, Node> seen = new HashMap<>();
        Problems.each(node.entries(), (nameOrNumber, value) -> {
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
        Section section = new Section(node, List.of("sd", "timing", "bounded", "centre", "heavyTails"));
        section.use("sd", value -> builder.survivalSd(choices.stockSmoothing(settings.survivalSd(), value)));
        section.use("timing", value -> builder.withinYearSurvival(Switch.TIMING.read(value)));
        section.use("bounded", value -> builder.boundedSurvival(value.truth()));
        section.use("centre", value -> builder.survivalCentre(Values.centre(value)));
        section.use(
                "heavyTails",
                value ->
                        builder.processHeavyTails(ProcessTails.readSurvival(value, settings.processHeavyTails(), cut)));
        section.finish();
        return builder;
    }

    private List<CatchScale> catchScales(Node node) {
        return Block.read(node, cut, stock.catchYears(), stock.ages(), "the catches").stream()
                .map(block -> new CatchScale(block.years(), block.ages(), block.shared(), block.place()))
                .toList();
    }
}
