package sam.io.internal.cfg;

import static sam.io.internal.cfg.Translation.cannotHold;
import static sam.io.internal.cfg.Translation.items;
import static sam.io.internal.cfg.Translation.type;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sam.api.AgeSet;
import sam.api.Assessment;
import sam.api.InputException;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.plugin.ExtensionPoint;
import sam.api.settings.AgeCorrelation;
import sam.api.settings.CatchScale;
import sam.api.settings.Choice;
import sam.api.settings.ExtraSd;
import sam.api.settings.FleetKeys;
import sam.api.settings.FleetSettings;
import sam.api.settings.ModelKeys;
import sam.api.settings.ModelSettings;
import sam.api.settings.Setting;
import sam.api.settings.Smoothing;
import sam.io.internal.tree.Node;

/** Writes settings as a model.cfg: the inverse of {@link Configuration}. */
public final class CfgWriter {
    private static final String NONE = "-1";
    private static final List<String> CORRELATIONS = List.of("independent", "compound", "ar1", "separable", "0.99");

    private final Stock stock;
    private final ModelSettings settings;
    private final Range years;
    private final Range ages;
    private final BiFunction<ExtensionPoint, Choice, Node> components;
    private final Set<String> keys = new HashSet<>();
    private final StringBuilder text = new StringBuilder();

    /** For the years and ages that the model keeps. {@code components} gives a choice in the words of model.yaml. */
    public CfgWriter(
            Assessment assessment, Range years, Range ages, BiFunction<ExtensionPoint, Choice, Node> components) {
        stock = assessment.stock();
        settings = assessment.settings();
        this.years = years;
        this.ages = ages;
        this.components = components;
    }

    /**
     * The file's text. Call it once.
     *
     * @throws InputException naming a component or an option that the file has no key for
     */
    public String text() {
        line("minAge", Stream.of(ages.first()));
        line("maxAge", Stream.of(ages.last()));
        byFleet("maxAgePlusGroup", "0", fleet -> hasPlusGroup(fleet) ? "1" : "0");
        fishing();
        smoothers(
                "keyLogFpar",
                fleet -> Optional.of(own(fleet).catchability()).filter(unused -> isSurvey(fleet)),
                fleet -> usedAges(fleet).stream()
                        .filter(age -> own(fleet).absoluteAges().stream()
                                .noneMatch(range -> settings.isSpawningComponent(fleet) || range.contains(age)))
                        .toList());
        smoothers("keyQpow", fleet -> own(fleet).power().filter(unused -> isSurvey(fleet)), this::usedAges);
        observations();
        spawningComponents();
        population();
        blocks();
        plain();
        return text.toString();
    }

    /** Whether the text has this key. */
    public boolean holds(String key) {
        return keys.contains(key);
    }

    private void plain() {
        for (Setting<?> setting : PlainKeys.of(ModelKeys.TABLE)) {
            PlainKeys.text(setting, settings.values())
                    .ifPresent(value -> line(PlainKeys.key(setting), Stream.of(value)));
        }
        for (Setting<?> setting : PlainKeys.of(FleetKeys.TABLE)) {
            byFleet(
                    PlainKeys.key(setting),
                    PlainKeys.text(setting, FleetKeys.TABLE.defaults()).orElseThrow(),
                    fleet -> PlainKeys.text(setting, own(fleet).values()).orElseThrow());
        }
    }

    private void fishing() {
        KeyNumbers states = new KeyNumbers("keyLogFsta");
        matrix("keyLogFsta", ages.size(), fleet -> {
            Map<Integer, Integer> row = new TreeMap<>();
            states(fleet).forEach(state -> state.forEach(age -> row.put(age, states.of(fleet + " " + state))));
            return row;
        });
        line("corFlag", stock.catchFleets().stream().map(fleet -> {
            Node process = process(fleet);
            String form = type(process).equals("random-walk")
                    ? items(process, "correlation").get(0).text("a correlation")
                    : type(process);
            if (!CORRELATIONS.contains(form)) {
                throw cannotHold("the F process or correlation '" + form + "'");
            }
            return CORRELATIONS.indexOf(form);
        }));
        KeyNumbers sds = new KeyNumbers("keyVarF");
        matrix("keyVarF", ages.size(), fleet -> {
            Map<Integer, Integer> row = new TreeMap<>();
            for (List<Integer> state : states(fleet)) {
                Node sd = items(process(fleet), "sd").stream().findFirst().orElse(Node.of("constant"));
                sds.row(fleet.name(), sd, state.subList(0, 1))
                        .values()
                        .forEach(key -> state.forEach(age -> row.put(age, key)));
            }
            return row;
        });
        line("fracMixF", Stream.of(own(stock.fleets().get(0)).fishingHeavyTails()));
    }

    private void observations() {
        nodes(
                "keyVarObs",
                ages.size(),
                fleet -> hasSd(fleet)
                        ? items(variance(fleet), "alpha").stream()
                                .findFirst()
                                .or(() -> Optional.of(smoother(own(fleet).sd())))
                        : Optional.empty(),
                this::usedAges);
        nodes(
                "predVarObsLink",
                ages.size(),
                fleet -> hasSd(fleet) && fleet.kind() != Fleet.Kind.INDEX
                        ? items(variance(fleet), "beta").stream().findFirst()
                        : Optional.empty(),
                fleet -> usedAges(fleet).stream()
                        .filter(age -> items(variance(fleet), "ages").stream()
                                .allMatch(set -> AgeSet.parse(set.text("ages")).contains(age)))
                        .toList());
        byFleet(
                "obsCorStruct",
                "\"ID\"",
                fleet -> correlation(fleet) instanceof AgeCorrelation.Ar1
                        ? "\"AR\""
                        : correlation(fleet) instanceof AgeCorrelation.Unstructured ? "\"US\"" : "\"ID\"");
        nodes(
                "keyCorObs",
                ages.size() - 1,
                fleet -> correlation(fleet) instanceof AgeCorrelation.Ar1 ar1
                        ? Optional.of(smoother(ar1.distance()))
                        : Optional.empty(),
                fleet -> IntStream.range(Collections.min(usedAges(fleet)), Collections.max(usedAges(fleet)))
                        .boxed()
                        .toList());
        byFleet(
                "keyBiomassTreat",
                NONE,
                fleet -> fleet.kind() == Fleet.Kind.INDEX ? Integer.toString(measure(fleet)) : NONE);
        byFleet("obsLikelihoodFlag", "\"LN\"", this::distribution);
        byFleet("fracMixObs", "0", fleet -> Double.toString(own(fleet).heavyTails()));
    }

    private void spawningComponents() {
        List<Fleet> surveys =
                stock.fleets().stream().filter(settings::isSpawningComponent).toList();
        for (Fleet survey : surveys) {
            FleetSettings own = own(survey);
            boolean oneSd = !(own.sd() instanceof Choice sd)
                    || new KeyNumbers("keyVarObs")
                                            .row(
                                                    survey.name(),
                                                    smoother(sd),
                                                    survey.ages().toList())
                                            .values()
                                            .stream()
                                            .distinct()
                                            .count()
                            == 1;
            if (!oneSd
                    || !(own.correlation() instanceof AgeCorrelation.Independent)
                    || !type(variance(survey)).equals("by-age")
                    || !own.distribution().name().equals("lognormal")
                    || own.heavyTails() > 0
                    || !own.extraSds().isEmpty()
                    || own.absoluteAges().stream().anyMatch(range -> !range.equals(survey.ages()))) {
                throw cannotHold("the settings of " + survey
                        + ": there a spawning component has independent lognormal errors with one sd");
            }
        }
        if (surveys.size() > 1) {
            KeyNumbers sds = new KeyNumbers(ComponentKeys.KEY);
            line(
                    ComponentKeys.KEY,
                    surveys.stream()
                            .skip(1)
                            .flatMap(survey -> numbered(
                                    sds,
                                    survey,
                                    each -> Optional.of(smoother(own(each).get(FleetKeys.SHARE_SD))),
                                    usedAges(survey))
                                    .values()
                                    .stream()));
        }
    }

    private String distribution(Fleet fleet) {
        String name = own(fleet).distribution().name();
        return switch (name) {
            case "lognormal" -> "\"LN\"";
            case "logistic-normal" -> "\"ALN\"";
            default -> throw cannotHold("the distribution '" + name + "'");
        };
    }

    private void population() {
        KeyNumbers sds = new KeyNumbers("keyVarLogN");
        List<Integer> all = ages.toList();
        line(
                "keyVarLogN",
                Stream.concat(
                        sds.row("recruits", smoother(settings.recruitmentSd()), all.subList(0, 1)).values().stream(),
                        sds
                                .row("older", smoother(settings.survivalSd()), all.subList(1, all.size()))
                                .values()
                                .stream()));
        Node recruitment = components.apply(ExtensionPoint.RECRUITMENT, settings.recruitment());
        line("stockRecruitmentModelCode", Stream.of(RecruitmentKeys.code(recruitment)));
        line("constRecBreaks", RecruitmentKeys.breaks(recruitment));
        line("fracMixN", all.stream().map(age -> settings.processHeavyTails().getOrDefault(age, 0.0)));
        line(
                "logNMeanAssumption",
                Stream.of(ModelKeys.RECRUITMENT_CENTRE, ModelKeys.SURVIVAL_CENTRE)
                        .flatMap(centre -> PlainKeys.text(centre, settings.values()).stream()));
    }

    /** Catch scales and extra sds. The first block that holds a cell applies to it. */
    private void blocks() {
        KeyNumbers scales = new KeyNumbers("keyParScaledYA");
        Map<Integer, Map<Integer, Integer>> scaled = new TreeMap<>();
        for (CatchScale scale : settings.catchScales()) {
            String label = scale.shared().isEmpty() ? scale.toString() : scale.shared();
            cells(
                    scale.years(),
                    scale.ages(),
                    stock.catchYears(),
                    ages.toList(),
                    (year, age) -> scaled.computeIfAbsent(year, unused -> new TreeMap<>())
                            .computeIfAbsent(age, unused -> scales.of(label)));
        }
        line("noScaledYears", Stream.of(scaled.size()));
        line("keyScaledYears", scaled.keySet().stream());
        rows("keyParScaledYA", scaled.values().stream().map(row -> row(row, ages.size())));
        KeyNumbers extras = new KeyNumbers("keyXtraSd");
        Map<String, Integer> extra = new LinkedHashMap<>();
        for (Fleet fleet : stock.fleets()) {
            for (ExtraSd block : own(fleet).extraSds()) {
                String label = block.shared().isEmpty() ? fleet + " " + block : block.shared();
                cells(
                        block.years(),
                        block.ages(),
                        fleet.years(),
                        usedAges(fleet),
                        (year, age) -> extra.computeIfAbsent(
                                stock.number(fleet) + " " + year + " " + age, unused -> extras.of(label)));
            }
        }
        rows("keyXtraSd", extra.entrySet().stream().map(cell -> cell.getKey() + " " + cell.getValue()));
    }

    private void cells(
            Range blockYears, Range blockAges, Range observed, List<Integer> used, BiConsumer<Integer, Integer> each) {
        observed.toList().stream()
                .filter(year -> years.contains(year) && blockYears.contains(year))
                .forEach(year -> used.stream().filter(blockAges::contains).forEach(age -> each.accept(year, age)));
    }

    private FleetSettings own(Fleet fleet) {
        return settings.fleet(fleet.name());
    }

    private boolean hasPlusGroup(Fleet fleet) {
        boolean byAge = fleet.kind() == Fleet.Kind.CATCH || fleet.kind() == Fleet.Kind.SURVEY;
        return byAge
                && own(fleet)
                        .plusGroup()
                        .orElse(stock.number(fleet) == 1 || fleet.ages().last() >= ages.last());
    }

    private Node process(Fleet fleet) {
        return components.apply(ExtensionPoint.FISHING_PROCESS, own(fleet).fishing());
    }

    private Node variance(Fleet fleet) {
        Node variance =
                components.apply(ExtensionPoint.OBSERVATION_VARIANCE, own(fleet).observationVariance());
        if (!List.of("by-age", "prediction-link").contains(type(variance))) {
            throw cannotHold("the observation variance '" + type(variance) + "'");
        }
        return variance;
    }

    private AgeCorrelation correlation(Fleet fleet) {
        return hasSd(fleet) && usedAges(fleet).size() > 1 ? own(fleet).correlation() : new AgeCorrelation.Independent();
    }

    private int measure(Fleet fleet) {
        String name = own(fleet).measures().name();
        return ObservationKeys.measureCode(name).orElseThrow(() -> cannotHold("the index measure '" + name + "'"));
    }

    private boolean hasSd(Fleet fleet) {
        return fleet.kind() == Fleet.Kind.INDEX
                ? !ObservationKeys.isTotal(measure(fleet))
                : fleet.kind() != Fleet.Kind.CATCH_SUM && !usedAges(fleet).isEmpty();
    }

    private boolean isSurvey(Fleet fleet) {
        return fleet.kind() != Fleet.Kind.CATCH && hasSd(fleet);
    }

    private List<List<Integer>> states(Fleet fleet) {
        if (fleet.kind() != Fleet.Kind.CATCH) {
            return List.of();
        }
        List<List<Integer>> given = items(process(fleet), "states").stream()
                .map(state -> AgeSet.parse(state.text("ages")).ages().stream()
                        .filter(ages::contains)
                        .toList())
                .filter(state -> !state.isEmpty())
                .toList();
        return given.isEmpty() ? FishingKeys.defaultStates(fleet, years, ages) : given;
    }

    private List<Integer> usedAges(Fleet fleet) {
        if (settings.isSpawningComponent(fleet)) {
            return List.of(Fleet.NO_AGE);
        }
        List<List<Integer>> states = states(fleet);
        return fleet.ages().toList().stream()
                .filter(age -> age <= ages.last()
                        && (states.isEmpty() || states.stream().anyMatch(state -> state.contains(age))))
                .toList();
    }

    private Node smoother(Smoothing smoothing) {
        if (smoothing instanceof Choice choice) {
            Node node = components.apply(ExtensionPoint.AGE_SMOOTHER, choice);
            return choice.name().equals("fixed") ? Node.of(choice.name()) : node;
        }
        return Node.map(Map.of("type", Node.of("sameAs"), "sameAs", Node.of(((Smoothing.SameAs) smoothing).fleet())));
    }

    private void smoothers(
            String key, Function<Fleet, Optional<Smoothing>> smoothing, Function<Fleet, List<Integer>> used) {
        nodes(key, ages.size(), fleet -> smoothing.apply(fleet).map(this::smoother), used);
    }

    /** A matrix of smoothers. A fleet that is the same as another takes that one's numbers. */
    private void nodes(
            String key, int columns, Function<Fleet, Optional<Node>> smoother, Function<Fleet, List<Integer>> used) {
        KeyNumbers numbers = new KeyNumbers(key);
        matrix(key, columns, fleet -> numbered(numbers, fleet, smoother, used.apply(fleet)));
    }

    private Map<Integer, Integer> numbered(
            KeyNumbers numbers, Fleet fleet, Function<Fleet, Optional<Node>> smoother, List<Integer> used) {
        Fleet owner = fleet;
        Optional<Node> node = smoother.apply(owner);
        for (int hop = 0;
                hop < stock.fleets().size()
                        && node.isPresent()
                        && !items(node.get(), "sameAs").isEmpty();
                hop++) {
            owner = stock.fleet(items(node.get(), "sameAs").get(0).text("a fleet"))
                    .orElseThrow();
            node = smoother.apply(owner);
        }
        return node.isPresent() ? numbers.row(owner.name(), node.get(), used) : Map.of();
    }

    private void matrix(String key, int columns, Function<Fleet, Map<Integer, Integer>> keys) {
        rows(key, withTags(row(Map.of(), columns), fleet -> row(keys.apply(fleet), columns)));
    }

    /** An aggregated index takes the first column. */
    private String row(Map<Integer, Integer> keys, int columns) {
        return IntStream.range(0, columns)
                .map(c -> keys.getOrDefault(
                        c == 0 && keys.containsKey(Fleet.NO_AGE) ? Fleet.NO_AGE : ages.first() + c, -1))
                .mapToObj(number -> String.format(Locale.ROOT, "%3d", number))
                .collect(Collectors.joining(" "));
    }

    private void byFleet(String key, String forTags, Function<Fleet, String> value) {
        line(key, withTags(forTags, value));
    }

    private Stream<String> withTags(String forTags, Function<Fleet, String> value) {
        return Stream.concat(
                stock.fleets().stream().map(value), stock.tags().isEmpty() ? Stream.empty() : Stream.of(forTags));
    }

    private void line(String key, Stream<?> values) {
        rows(
                key,
                Stream.of(values.map(String::valueOf).collect(Collectors.joining(" ")))
                        .filter(row -> !row.isEmpty()));
    }

    private void rows(String key, Stream<String> rows) {
        keys.add(key);
        text.append('$').append(key).append('\n');
        rows.forEachOrdered(row -> text.append(row).append('\n'));
        text.append('\n');
    }
}
