package sam.io.internal.saved;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sam.api.AgeSet;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.plugin.Scale;
import sam.io.internal.rdata.RValue;
import sam.io.internal.tree.Node;

/** Our names for the R package's parameters, which are vectors that its keys number. */
final class ParameterNames {
    /**
     * One of our parameters.
     *
     * @param working gives its working value from the package's
     */
    record Use(String name, Scale scale, DoubleUnaryOperator working) {}

    private static final DoubleUnaryOperator SAME = DoubleUnaryOperator.identity();

    /** The parameters of each curve, in the package's order. */
    private static final Map<String, String> CURVES = Map.ofEntries(
            Map.entry("random-walk", ""),
            Map.entry("ricker", "a b"),
            Map.entry("beverton-holt", "a b"),
            Map.entry("logistic-hockey-stick", "a u v"),
            Map.entry("hockey-stick", "level b"),
            Map.entry("ar1", "level phi"),
            Map.entry("bent-hyperbola", "b h g"),
            Map.entry("power", "a b"),
            Map.entry("shepherd", "a b g"),
            Map.entry("hassell", "a b g"),
            Map.entry("saila-lorda", "a b g"),
            Map.entry("sigmoid-beverton-holt", "a b g"));

    private final SavedObjects saved;
    private final Stock stock;
    private final Node tree;
    private final List<Fleet> components;
    private final List<Integer> ages;
    /** By vector and position. A value that the keys share has one use, under the name of its first. */
    private final Map<String, Map<Integer, List<Use>>> uses = new HashMap<>();

    /** The tree is what the configuration was translated to. */
    ParameterNames(SavedObjects saved, Stock stock, Node tree, List<Fleet> components, List<SavedTags.Type> tags) {
        this.saved = saved;
        this.stock = stock;
        this.tree = tree;
        this.components = components;
        ages = stock.ages().toList();
        keyed("logSdLogN", "keyVarLogN", -1, "survival-sd", ages.subList(1, ages.size()), Scale.POSITIVE);
        keyed("logSdLogN", "keyVarLogN", -1, "recruitment-sd", ages.subList(0, 1), Scale.POSITIVE);
        ages.forEach(age -> next("initN", "initial-numbers." + age, Scale.POSITIVE, SAME));
        recruitment();
        stock.catchFleets().forEach(this::fishing);
        stock.fleets().stream()
                .filter(fleet -> fleet.kind() != Fleet.Kind.CATCH_SUM)
                .forEach(this::observations);
        stock.fleets().forEach(this::extraSds);
        catchScales();
        components.forEach(this::component);
        field("stock-weight", -1, "SW", "keyStockWeight");
        field("natural-mortality", -1, "NM", "keyMortality");
        field("maturity", -1, "MO", "keyMature");
        IntStream.range(0, stock.catchFleets().size())
                .forEach(row -> field("catch-weight", row, "CW", "keyCatchWeight"));
        for (int i = 0; i < tags.size(); i++) {
            String type = "tags." + (i + 1);
            at("logitReleaseSurvival", tags.get(i).survival() - 1)
                    .add(new Use(type + ".survival", Scale.PROPORTION, SAME));
            at("logitRecapturePhi", tags.get(i).dispersion() - 1)
                    .add(new Use(type + ".dispersion", Scale.POSITIVE, value -> -value));
        }
    }

    /** Empty if the model has no such vector. A position that is absent has no effect. */
    Optional<Map<Integer, List<Use>>> of(String vector) {
        return Optional.ofNullable(uses.get(vector));
    }

    private List<Use> at(String vector, int position) {
        return uses.computeIfAbsent(vector, unused -> new TreeMap<>())
                .computeIfAbsent(position, unused -> new ArrayList<>());
    }

    private void first(String vector, int position, String name, Scale scale, DoubleUnaryOperator working) {
        if (at(vector, position).isEmpty()) {
            at(vector, position).add(new Use(name, scale, working));
        }
    }

    private void next(String vector, String name, Scale scale, DoubleUnaryOperator working) {
        first(vector, of(vector).map(Map::size).orElse(0), name, scale, working);
    }

    /** The key at each age in a row of a matrix, or in a vector if the row is -1. It is -1 where there is none. */
    private IntUnaryOperator keys(String key, int row) {
        RValue values = saved.get(key);
        return age -> {
            int column = age == Fleet.NO_AGE || values.length() == 1 ? 0 : age - ages.get(0);
            double value = row < 0 ? values.number(column) : values.number(row, column);
            return value >= 0 ? (int) value : -1;
        };
    }

    private static Map<Integer, List<Integer>> groups(IntUnaryOperator keys, List<Integer> ages) {
        Map<Integer, List<Integer>> groups = new LinkedHashMap<>();
        ages.forEach(age -> groups.computeIfAbsent(keys.applyAsInt(age), key -> new ArrayList<>())
                .add(age));
        groups.remove(-1);
        return groups;
    }

    private void keyed(String vector, String key, int row, String quantity, List<Integer> used, Scale scale) {
        keyed(vector, keys(key, row), quantity, used, scale);
    }

    private void keyed(String vector, IntUnaryOperator keys, String quantity, List<Integer> used, Scale scale) {
        groups(keys, used)
                .forEach((key, group) -> first(
                        vector,
                        key,
                        quantity + (group.contains(Fleet.NO_AGE) ? "" : "." + new AgeSet(group)),
                        scale,
                        SAME));
    }

    /** The ages of each of a fleet's F states, by its row in logF. A state that fleets share is the last one's. */
    Map<Integer, List<Integer>> states(Fleet fleet) {
        Map<Integer, List<Integer>> states = new TreeMap<>(usedStates(fleet));
        stock.catchFleets().stream()
                .skip(stock.number(fleet))
                .forEach(later -> states.keySet().removeAll(usedStates(later).keySet()));
        return states;
    }

    private Map<Integer, List<Integer>> usedStates(Fleet fleet) {
        return groups(keys("keyLogFsta", stock.number(fleet) - 1), ages);
    }

    /** The first fleet that uses a state gives it its sd. */
    private int sdKey(int state) {
        for (Fleet fleet : stock.catchFleets()) {
            List<Integer> own = usedStates(fleet).get(state);
            if (own != null) {
                return keys("keyVarF", stock.number(fleet) - 1).applyAsInt(own.get(0));
            }
        }
        return -1;
    }

    private static Node option(Node node, String... path) {
        Node inner = node;
        for (String key : path) {
            inner = inner instanceof Node.Mapping ? inner.get(key).orElse(Node.list(List.of())) : Node.list(List.of());
        }
        return inner;
    }

    private static String word(Node node, String... path) {
        return option(node, path) instanceof Node.Scalar scalar ? scalar.value() : "";
    }

    private void recruitment() {
        String type = word(tree, "recruitment", "type");
        int periods = option(tree, "recruitment", "breaks").items().size() + 1;
        List<String> names =
                new ArrayList<>(List.of(CURVES.getOrDefault(type, "").split(" ", -1)));
        names.remove("");
        if (type.equals("constant")) {
            IntStream.rangeClosed(1, periods).forEach(period -> names.add("level" + (periods == 1 ? "" : period)));
        }
        if (type.equals("spline")) {
            int knots = option(tree, "recruitment", "knots").items().size();
            IntStream.rangeClosed(1, knots).forEach(knot -> names.add("b" + knot));
            names.add("a");
        }
        boolean signed = word(tree, "recruitment", "shape").matches("smooth|free");
        if (names.isEmpty()) {
            return;
        }
        switch (word(tree, "recruitment", "depensation")) {
            case "hyperbolic" -> names.add("d");
            case "logistic" -> names.addAll(List.of("d", "l"));
            default -> {}
        }
        for (String name : names) {
            String exponent = name.equals("b") ? word(tree, "recruitment", "exponent") : name;
            String full = "recruitment." + name;
            switch (exponent) {
                case "phi" -> next("rec_pars", full, Scale.CORRELATION, value -> value / 2);
                case "below-one" -> next("rec_pars", full, Scale.PROPORTION, SAME);
                case "above-one" -> next("rec_pars", full, Scale.ABOVE_ONE, value -> Math.log(Math.exp(value) + 1e-4));
                default -> next("rec_pars", full, signed && name.startsWith("b") ? Scale.REAL : Scale.POSITIVE, SAME);
            }
        }
    }

    private void fishing(Fleet fleet) {
        List<List<Integer>> states = List.copyOf(states(fleet).values());
        List<Integer> rows = List.copyOf(states(fleet).keySet());
        String prefix = "fishing." + fleet.name() + ".";
        for (int state = 0; state < rows.size(); state++) {
            first("initF", rows.get(state), "initial-" + prefix + "state" + (state + 1), Scale.REAL, SAME);
        }
        Node process = option(tree, "fleets", fleet.name(), "fishing");
        if (word(process, "type").equals("separable")) {
            for (String part : List.of("selection", "level")) {
                next("sepFlogitRho", prefix + part + "-rho", Scale.CORRELATION, SAME);
                next("sepFlogSd", prefix + part + "-sd", Scale.POSITIVE, SAME);
            }
            states.subList(0, states.size() - 1)
                    .forEach(state ->
                            next("sepFalpha", prefix + "selection-intercept." + new AgeSet(state), Scale.REAL, SAME));
            next("sepFalpha", prefix + "level-intercept", Scale.REAL, value -> -value);
            return;
        }
        List<Integer> firstAges =
                states.stream().map(state -> state.get(0)).sorted().toList();
        IntUnaryOperator stateAt = keys("keyLogFsta", stock.number(fleet) - 1);
        keyed(
                "logSdLogFsta",
                age -> sdKey(stateAt.applyAsInt(age)),
                "fishing-sd." + fleet.name(),
                firstAges,
                Scale.POSITIVE);
        if (states.size() > 1 && word(process, "correlation").matches("compound|ar1|")) {
            next("itrans_rho", prefix + "rho", Scale.CORRELATION, SAME);
        }
    }

    private void observations(Fleet fleet) {
        int row = stock.number(fleet) - 1;
        String name = "." + fleet.name();
        Node own = option(tree, "fleets", fleet.name());
        List<Integer> used = fleet.ages().toList().stream()
                .filter(age -> !fleet.isCatch() || keys("keyLogFsta", row).applyAsInt(age) >= 0)
                .toList();
        if (used.isEmpty() || word(own, "measures").startsWith("total-")) {
            return;
        }
        boolean logistic = word(own, "distribution").equals("logistic-normal");
        if (!fleet.isCatch()) {
            List<Integer> measured = components.contains(fleet) ? List.of(Fleet.NO_AGE) : used;
            int power = keys("keyQpow", row).applyAsInt(Fleet.NO_AGE);
            if (components.contains(fleet) && power >= 0) {
                // There the power applies to the catchability too.
                double factor = Math.exp(saved.values().get("logQpow").number(power));
                first(
                        "logFpar",
                        keys("keyLogFpar", row).applyAsInt(Fleet.NO_AGE),
                        "catchability" + name,
                        Scale.POSITIVE,
                        value -> value * factor);
            }
            keyed("logFpar", "keyLogFpar", row, "catchability" + name, measured, Scale.POSITIVE);
            keyed("logQpow", "keyQpow", row, "power" + name, measured, Scale.POSITIVE);
        }
        sds(fleet, own, used, keys("keyVarObs", fleet, used, logistic));
        if (logistic) {
            next("logSdLogTotalObs", "total-sd" + name, Scale.POSITIVE, SAME);
        }
        if (word(own, "correlation", "type").equals("ar1")) {
            List<Integer> gaps = IntStream.range(used.get(0), used.get(used.size() - 1))
                    .boxed()
                    .toList();
            keyed(
                    "transfIRARdist",
                    keys("keyCorObs", fleet, gaps, logistic),
                    "correlation-distance" + name,
                    gaps,
                    Scale.POSITIVE);
        }
        for (int i = 1; word(own, "correlation").equals("unstructured") && i < used.size() - (logistic ? 1 : 0); i++) {
            for (int j = 0; j < i; j++) {
                next("sigmaObsParUS", "correlation" + name + "." + used.get(i) + "." + used.get(j), Scale.REAL, SAME);
            }
        }
    }

    /** A spawning component has its first key throughout. The last age of a logistic-normal fleet needs none. */
    private IntUnaryOperator keys(String key, Fleet fleet, List<Integer> used, boolean logistic) {
        IntUnaryOperator keys = keys(key, stock.number(fleet) - 1);
        return age -> {
            boolean filled = logistic && keys.applyAsInt(age) < 0 && used.indexOf(age) > 0;
            return keys.applyAsInt(
                    components.contains(fleet) ? Fleet.NO_AGE : filled ? used.get(used.indexOf(age) - 1) : age);
        };
    }

    /** Under the link, an sd is called alpha. Ages without the link keep theirs, unless one value serves both kinds. */
    private void sds(Fleet fleet, Node own, List<Integer> used, IntUnaryOperator keys) {
        IntUnaryOperator links = keys("predVarObsLink", stock.number(fleet) - 1);
        List<Integer> linked = used.stream()
                .filter(age -> own.get("observationVariance").isPresent() && links.applyAsInt(age) >= 0)
                .toList();
        List<Integer> plain = used.stream().filter(age -> !linked.contains(age)).toList();
        boolean tied = groups(keys, plain).keySet().stream()
                .filter(groups(keys, linked)::containsKey)
                .anyMatch(key -> stock.fleets().stream()
                        .filter(other -> !other.equals(fleet))
                        .noneMatch(other -> groups(
                                        keys("keyVarObs", stock.number(other) - 1),
                                        other.ages().toList())
                                .containsKey(key)));
        keyed("logSdLogObs", keys, "link-alpha." + fleet.name(), tied ? used : linked, Scale.POSITIVE);
        keyed("logSdLogObs", keys, "observation-sd." + fleet.name(), plain, Scale.POSITIVE);
        keyed("predVarObs", links, "link-beta." + fleet.name(), linked, Scale.ABOVE_ONE);
    }

    private void extraSds(Fleet fleet) {
        RValue table = saved.get("keyXtraSd");
        for (Node block : option(tree, "fleets", fleet.name(), "extraSd").items()) {
            Range years = option(block, "years").range();
            Range own = option(block, "ages").range();
            IntStream.range(0, table.extent(0))
                    .filter(row -> table.number(row, 0) == stock.number(fleet)
                            && table.number(row, 1) == years.first()
                            && table.number(row, 2) == own.first())
                    .limit(1)
                    .forEach(row -> first(
                            "logXtraSd",
                            (int) table.number(row, 3),
                            "extra-sd." + fleet.name() + "." + years + "." + own,
                            Scale.POSITIVE,
                            SAME));
        }
    }

    private void catchScales() {
        RValue scaled = saved.get("keyScaledYears");
        for (Node block : option(tree, "catchScaling").items()) {
            Range years = option(block, "years").range();
            Range own = option(block, "ages").range();
            IntStream.range(0, scaled.length())
                    .filter(row -> scaled.number(row) == years.first())
                    .forEach(row -> first(
                            "logScale",
                            keys("keyParScaledYA", row).applyAsInt(own.first()),
                            "catch-scale." + years + "." + own,
                            Scale.POSITIVE,
                            SAME));
        }
    }

    /** The package takes the square of this sd for the sd, and the correlation as it is. */
    private void component(Fleet fleet) {
        int index = components.indexOf(fleet);
        if (index > 0) {
            int key = (int) saved.get("keyVarLogP").number(index - 1);
            first("logSdLogP", key, "share-sd." + fleet.name(), Scale.POSITIVE, value -> 2 * value);
        }
        if (index > 1) {
            first(
                    "rhop",
                    0,
                    "share-correlation",
                    Scale.CORRELATION,
                    value -> 0.5 * Math.log((1 + value) / (1 - value)));
        }
        fleet.ages().toList().stream()
                .skip(1)
                .forEach(period ->
                        next("logAlphaSCB", "period-ratio." + fleet.name() + "." + period, Scale.POSITIVE, SAME));
    }

    /** The row is that of a catch fleet, or -1. */
    private void field(String trait, int row, String suffix, String key) {
        boolean maturity = suffix.equals("MO");
        double model = saved.get(Character.toLowerCase(key.charAt(3)) + key.substring(4) + "Model")
                .number(0);
        if (!(model > 0)) {
            return;
        }
        String fleet = row < 0 ? "" : "." + stock.catchFleets().get(row).name();
        String logged = (maturity ? "Logit" : "Log") + suffix;
        keyed(
                "mean" + logged,
                key + "Mean",
                row,
                trait + "-mean" + fleet,
                ages,
                maturity ? Scale.PROPORTION : Scale.POSITIVE);
        next("logSdProc" + logged, trait + fleet + ".process-sd", Scale.POSITIVE, SAME);
        Stream.of("year", "cohort", "plus-group")
                .limit(model == 2 ? 3 : 2)
                .forEach(link -> next("logPhi" + suffix, trait + fleet + ".phi-" + link, Scale.POSITIVE, SAME));
        if (maturity) {
            next("logSdMO", "maturity.precision-in-thousands", Scale.PROPORTION, SAME);
        } else {
            keyed("logSd" + logged, key + "ObsVar", row, trait + "-sd" + fleet, ages, Scale.POSITIVE);
        }
    }
}
