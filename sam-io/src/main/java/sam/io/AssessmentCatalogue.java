package sam.io;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sam.api.AssessmentModel;
import sam.api.data.Fleet;
import sam.api.plugin.Catalogue;
import sam.api.result.Estimate;
import sam.api.result.Fit;
import sam.api.result.ModelResults;
import sam.api.result.ResultTable;
import sam.api.result.YearSummary;
import sam.api.settings.FleetKeys;
import sam.api.settings.JointKeys;
import sam.api.settings.ModelKeys;
import sam.api.settings.Setting;
import sam.io.internal.settings.SettingsList;
import sam.io.internal.tree.Node;
import sam.io.internal.yaml.YamlPrinter;
import sam.multistock.settings.ScaledFishing;

/** Collects the settings and fit statistics of many assessments, with a row for each stock. It keeps no fit. For one thread. */
public final class AssessmentCatalogue {
    /** The names of the two {@link #tables}. */
    public static final List<String> FILES = List.of("catalogue.csv", "catalogue-settings.csv");

    private static final int NONE = -1;
    private static final List<Setting<?>> IN_COLUMNS = List.of(
            ModelKeys.FBAR,
            ModelKeys.RECRUITMENT,
            FleetKeys.FISHING,
            FleetKeys.CATCHABILITY,
            FleetKeys.SD,
            FleetKeys.CORRELATION,
            FleetKeys.OBSERVATION_VARIANCE,
            FleetKeys.PLUS_GROUP,
            ModelKeys.RECRUITMENT_SD,
            ModelKeys.SURVIVAL);

    private final Catalogue catalogue;
    private final List<Row> rows = new ArrayList<>();
    private final List<Key> keys = new ArrayList<>();

    /** One stock's cells, by column. One that is absent is empty. */
    private record Row(Map<String, String> texts, Map<String, Double> numbers) {}

    private record Key(String model, String stock, SettingsList.Entry entry) {}

    /** Takes the components that the models name. */
    public AssessmentCatalogue(Catalogue catalogue) {
        this.catalogue = catalogue;
    }

    /** Adds each stock of a fit. One that did not converge has its settings and the reason, but no estimates. */
    public void add(String model, ModelResults results) {
        List<Row> added = new ArrayList<>();
        List<Key> listed = new ArrayList<>();
        results.stocks().forEach((name, fit) -> {
            Optional<String> leader = results.model().scaledFishing().stream()
                    .filter(scaled -> scaled.stock().equals(name))
                    .map(ScaledFishing::leader)
                    .findFirst();
            List<SettingsList.Entry> entries = SettingsList.of(fit.assessment(), catalogue).stream()
                    .filter(entry -> leader.isEmpty() || entry.setting() != FleetKeys.FISHING)
                    .toList();
            entries.forEach(entry -> listed.add(new Key(model, name, entry)));
            Map<String, String> texts = settings(fit, results.model(), entries);
            leader.ifPresent(other -> texts.put("fishing", "scaled from " + other));
            texts.put("model", model);
            texts.put("stock", name);
            texts.put("status", fit.converged() ? "converged" : "not converged");
            texts.put("reason", fit.failure().orElse(""));
            added.add(new Row(texts, numbers(fit, results)));
        });
        rows.addAll(added);
        keys.addAll(listed);
    }

    /** Adds a model that could not be read or fitted. */
    public void addFailure(String model, String reason) {
        rows.add(new Row(Map.of("model", model, "status", "failed", "reason", reason.replace('\n', ' ')), Map.of()));
    }

    /** The overview, and then every setting in a row of its own. */
    public List<ResultTable> tables() {
        ResultTable.Builder<Row> overview = ResultTable.of(FILES.get(0), "The assessments", rows);
        List.of("model", "stock", "status").forEach(name -> overview.text(name, text(name)));
        List.of(
                        "first_year",
                        "last_year",
                        "min_age",
                        "max_age",
                        "catch_fleets",
                        "surveys",
                        "observations",
                        "parameters")
                .forEach(name -> overview.whole(name, whole(name), NONE));
        List.of("objective", "aic", "max_gradient", "recruitment_sd", "ssb", "ssb_low", "ssb_high", "fbar")
                .forEach(name -> overview.number(name, number(name)));
        overview.whole("warnings", whole("warnings"), NONE);
        List.of(
                        "fbar_ages",
                        "recruitment",
                        "survival",
                        "fishing",
                        "fishing_states",
                        "fishing_sd",
                        "fishing_correlation",
                        "catchability",
                        "observation_variance",
                        "observation_sd",
                        "observation_correlation",
                        "other_settings",
                        "reason")
                .forEach(name -> overview.text(name, text(name)));
        return List.of(
                overview.build(),
                ResultTable.of(FILES.get(1), "The settings of the assessments", keys)
                        .text("model", Key::model)
                        .text("stock", Key::stock)
                        .text("fleet_name", key -> key.entry().fleet())
                        .text("setting", key -> key.entry().setting().key())
                        .text("value", key -> YamlPrinter.flow(key.entry().value()))
                        .build());
    }

    private static Function<Row, String> text(String column) {
        return row -> row.texts().getOrDefault(column, "");
    }

    private static ToDoubleFunction<Row> number(String column) {
        return row -> row.numbers().getOrDefault(column, Double.NaN);
    }

    private static ToIntFunction<Row> whole(String column) {
        return row -> row.numbers().getOrDefault(column, (double) NONE).intValue();
    }

    private static Map<String, Double> numbers(Fit fit, ModelResults whole) {
        Map<String, Number> numbers = new LinkedHashMap<>();
        numbers.put("first_year", fit.stock().years().first());
        numbers.put("last_year", fit.stock().years().last());
        numbers.put("min_age", fit.stock().ages().first());
        numbers.put("max_age", fit.stock().ages().last());
        numbers.put("catch_fleets", fit.stock().catchFleets().size());
        numbers.put(
                "surveys",
                fit.stock().fleets().stream().filter(fleet -> !fleet.isCatch()).count());
        numbers.put(
                "observations",
                fit.observations().stream()
                        .filter(cell -> !Double.isNaN(cell.observed()))
                        .count());
        numbers.put("parameters", fit.parameterCount());
        numbers.put("max_gradient", fit.maxGradient());
        numbers.put("warnings", fit.warnings().size());
        if (fit.converged()) {
            YearSummary last = fit.year(fit.stock().years().last());
            Estimate ssb = last.ssb();
            numbers.put("objective", fit.objective());
            numbers.put("aic", whole.aic().orElse(Double.NaN));
            fit.ageParameters().stream()
                    .filter(each -> each.quantity().equals("recruitment-sd"))
                    .forEach(each ->
                            numbers.put("recruitment_sd", each.estimate().value()));
            numbers.put("ssb", ssb.value());
            numbers.put("ssb_low", ssb.low());
            numbers.put("ssb_high", ssb.high());
            numbers.put("fbar", fit.year(fit.stock().catchYears().last()).fbar().value());
        }
        return numbers.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, each -> each.getValue().doubleValue()));
    }

    private static Map<String, String> settings(Fit fit, AssessmentModel whole, List<SettingsList.Entry> entries) {
        Map<String, String> texts = new LinkedHashMap<>();
        texts.put("fbar_ages", fit.fbarAges().toString());
        texts.put("recruitment", cell(entries, ModelKeys.RECRUITMENT, option("type")));
        texts.put("survival", cell(entries, ModelKeys.SURVIVAL, UnaryOperator.identity()));
        texts.put("fishing", cell(entries, FleetKeys.FISHING, option("type")));
        for (String option : List.of("states", "sd", "correlation")) {
            texts.put("fishing_" + option, cell(entries, FleetKeys.FISHING, option(option)));
        }
        texts.put("catchability", cell(entries, FleetKeys.CATCHABILITY, UnaryOperator.identity()));
        texts.put("observation_variance", cell(entries, FleetKeys.OBSERVATION_VARIANCE, option("type")));
        texts.put("observation_sd", cell(entries, FleetKeys.SD, UnaryOperator.identity()));
        List<SettingsList.Entry> correlations = fit.stock().fleets().stream()
                .filter(fleet -> FleetKeys.CORRELATION.appliesTo(fleet.kind()))
                .map(Fleet::name)
                .map(fleet -> entries.stream()
                        .filter(entry -> entry.fleet().equals(fleet) && entry.setting() == FleetKeys.CORRELATION)
                        .findFirst()
                        .orElse(new SettingsList.Entry(fleet, FleetKeys.CORRELATION, Node.of("independent"))))
                .toList();
        texts.put("observation_correlation", cell(correlations, FleetKeys.CORRELATION, option("type")));
        List<String> others = entries.stream()
                .map(SettingsList.Entry::setting)
                .filter(Predicate.not(IN_COLUMNS::contains))
                .map(Setting::key)
                .distinct()
                .collect(Collectors.toCollection(ArrayList::new));
        if (!fit.stock().tags().isEmpty()) {
            others.add("tags");
        }
        Stream.<Setting<?>>of(JointKeys.CORRELATIONS, JointKeys.SHARED, JointKeys.SUMS, JointKeys.SCALED_FISHING)
                .filter(setting ->
                        !whole.get(setting).equals(setting.byDefault().orElseThrow()))
                .forEach(setting -> others.add(setting.key()));
        whole.composition().ifPresent(samples -> others.add(JointKeys.COMPOSITION.key()));
        texts.put("other_settings", String.join(", ", others));
        return texts;
    }

    /** One option of a component, of which the type may be all that is written. */
    private static UnaryOperator<Node> option(String name) {
        Node absent = Node.literal(name.equals("states") ? "default" : "");
        return node ->
                node instanceof Node.Mapping ? node.get(name).orElse(absent) : name.equals("type") ? node : absent;
    }

    /** The value on which all fleets agree, or else each fleet's. */
    private static String cell(List<SettingsList.Entry> entries, Setting<?> setting, UnaryOperator<Node> part) {
        Map<String, String> byFleet = new LinkedHashMap<>();
        entries.stream()
                .filter(entry -> entry.setting() == setting)
                .forEach(entry -> byFleet.put(entry.fleet(), YamlPrinter.flow(part.apply(entry.value()))));
        Optional<String> first = byFleet.values().stream().findFirst();
        return byFleet.values().stream().distinct().count() <= 1
                ? first.orElse("")
                : byFleet.entrySet().stream()
                        .map(each -> each.getKey() + ": " + each.getValue())
                        .collect(Collectors.joining("; "));
    }
}
