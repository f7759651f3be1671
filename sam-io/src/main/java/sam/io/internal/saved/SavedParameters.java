package sam.io.internal.saved;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.settings.ModelKeys;
import sam.io.internal.data.Problems;
import sam.io.internal.rdata.RValue;
import sam.io.internal.saved.ParameterNames.Use;
import sam.io.internal.tree.Node;

/** Carries over what was fixed, shared and bounded, and where the parameters and states ended. */
final class SavedParameters {
    private static final Set<String> STATES =
            Set.of("logN", "logF", "missing", "logSW", "logCW", "logitMO", "logNM", "logP");
    /** The package fixes these itself. They serve its forecasts and reference points, or a key that is read. */
    private static final String IDLE =
            "logFScaleMSY|implicitFunctionDelta|keepMSY|splinePenalty|logScaleF.*|logFecundityScaling";
    /** The bound that both programs put on the factor of an unstructured correlation. */
    private static final double USUAL_BOUND = 10;

    private static final int FIXED = -1;

    private final SavedObjects saved;
    private final ParameterNames names;
    private final Map<String, Node> rules = new LinkedHashMap<>();
    private final List<Node> equal = new ArrayList<>();
    private final Map<String, Double> values = new HashMap<>();
    private final List<String> unread = new ArrayList<>();

    SavedParameters(SavedObjects saved, ParameterNames names) {
        this.saved = saved;
        this.names = names;
        Map<String, RValue> vectors = new LinkedHashMap<>(saved.values().named());
        if (vectors.isEmpty()) {
            saved.environment()
                    .get("parameters")
                    .named()
                    .forEach((name, value) ->
                            vectors.put(name, value.attribute("shape").isNull() ? value : value.attribute("shape")));
        }
        saved.map().names().forEach(name -> vectors.putIfAbsent(name, RValue.NULL));
        saved.lower().names().forEach(name -> vectors.putIfAbsent(name, RValue.NULL));
        saved.upper().names().forEach(name -> vectors.putIfAbsent(name, RValue.NULL));
        Problems.each(vectors, this::read);
    }

    /** Adds the keys of model.yaml. */
    void addTo(Map<String, Node> root) {
        root.put(ModelKeys.PARAMETERS.key(), Node.map(rules));
        root.put(ModelKeys.EQUAL_PARAMETERS.key(), Node.list(equal));
    }

    /** The fixed parameters that we do not know. */
    List<String> unread() {
        return unread;
    }

    private void read(String vector, RValue given) {
        List<Integer> levels = levels(vector, given);
        if (levels.isEmpty()) {
            return;
        }
        if (STATES.contains(vector)) {
            if (levels.contains(FIXED) || Set.copyOf(levels).size() < levels.size()) {
                throw saved.error("map$" + vector, "states that are fixed or shared are not built");
            }
            if (saved.fit().get("opt").get("par").names().contains(vector)) {
                throw saved.error(vector, "these states were estimated as parameters, which is not built");
            }
            return;
        }
        // Old versions have the curve's parameters in two vectors.
        int offset = vector.equals("rec_logb") ? saved.values().get("rec_loga").length() : 0;
        Map<Integer, List<Use>> uses =
                names.of(vector.matches("rec_log[ab]") ? "rec_pars" : vector).orElse(null);
        if (uses == null) {
            unknown(vector, levels);
            return;
        }
        if (isRandom(vector)) {
            throw saved.error(vector, "these parameters were integrated out as random effects, which is not built");
        }
        Map<Integer, List<Integer>> groups = new LinkedHashMap<>();
        for (int i = 0; i < levels.size(); i++) {
            double value = given.number(i);
            for (Use use : uses.getOrDefault(i + offset, List.of())) {
                values.put(use.name(), use.working().applyAsDouble(value));
                if (levels.get(i) == FIXED) {
                    fix(vector, use, value);
                }
            }
            groups.computeIfAbsent(levels.get(i), level -> new ArrayList<>()).add(i + offset);
        }
        groups.remove(FIXED);
        groups.forEach((level, positions) -> estimate(
                vector,
                level,
                positions.stream()
                        .flatMap(position -> uses.getOrDefault(position, List.of()).stream())
                        .toList()));
    }

    /** A list of starts may hold vectors that the model does not use. In a fit, an estimated one had an effect. */
    private void unknown(String vector, List<Integer> levels) {
        if (levels.stream().allMatch(level -> level == FIXED) ? vector.matches(IDLE) : isPlainStart(vector, levels)) {
            return;
        }
        if (isRandom(vector)) {
            throw saved.error(vector, "this model has random effects that are not built");
        }
        unread.add(SavedObjects.printable(vector));
    }

    private boolean isPlainStart(String vector, List<Integer> levels) {
        return Double.isNaN(saved.objective())
                && saved.map().get(vector).isNull()
                && levels.stream().allMatch(level -> bounds(vector, level).isEmpty());
    }

    private boolean isRandom(String vector) {
        List<String> all = saved.environment().get("par").names();
        RValue random = saved.environment().get("random");
        return IntStream.range(0, random.length())
                .map(i -> (int) random.number(i) - 1)
                .anyMatch(i -> i >= 0 && i < all.size() && all.get(i).equals(vector));
    }

    /** For each value, its place among those of the vector that are estimated, or {@link #FIXED}. */
    private List<Integer> levels(String vector, RValue given) {
        RValue map = saved.map().get(vector);
        if (!map.isNull()) {
            if (!map.inherits("factor") || (!given.isNull() && map.length() != given.length())) {
                throw saved.error("map$" + vector, "it must be a factor with one value for each parameter");
            }
            return IntStream.range(0, map.length())
                    .mapToObj(i -> map.number(i) >= 1 ? (int) map.number(i) - 1 : FIXED)
                    .toList();
        }
        // A fit that was saved without its objective function still shows which values were estimated.
        RValue optimum = saved.fit().get("opt").get("par");
        List<Double> estimated = IntStream.range(0, optimum.names().size())
                .filter(i -> optimum.names().get(i).equals(vector))
                .mapToObj(optimum::number)
                .toList();
        boolean mapLost = !optimum.names().isEmpty() && !STATES.contains(vector) && estimated.size() < given.length();
        int count = given.isNull()
                ? Math.max(
                        saved.lower().get(vector).length(),
                        saved.upper().get(vector).length())
                : given.length();
        return IntStream.range(0, count)
                .mapToObj(i -> mapLost ? estimated.indexOf(given.number(i)) : i)
                .toList();
    }

    private void fix(String vector, Use use, double value) {
        if (Double.isNaN(value)) {
            throw saved.error(
                    "map$" + vector, "it fixes " + use.name() + ", but there is no value. Save par beside it");
        }
        rules.put(use.name(), Node.number(natural(use, value)).at(saved.origin("map$" + vector)));
    }

    /** The parameters of one estimated value are made equal, and the first takes its bounds. */
    private void estimate(String vector, int level, List<Use> uses) {
        if (uses.isEmpty()) {
            return;
        }
        Use first = uses.get(0);
        if (uses.stream().anyMatch(use -> use.scale() != first.scale() || natural(use, 0.5) != natural(first, 0.5))) {
            throw saved.error(
                    "map$" + vector, "it gives one value to parameters of different kinds, which is not built");
        }
        if (uses.size() > 1) {
            equal.add(Node.list(uses.stream().map(use -> Node.of(use.name())).toList())
                    .at(saved.origin("map$" + vector)));
        }
        Map<String, Node> limits = new LinkedHashMap<>();
        boolean rises = natural(first, 0.5) > natural(first, 0);
        bounds(vector, level).forEach((isLower, bound) -> {
            if (Double.isFinite(natural(first, bound))) {
                limits.put(isLower == rises ? "lower" : "upper", Node.number(natural(first, bound)));
            }
        });
        if (!limits.isEmpty()) {
            rules.put(first.name(), Node.map(limits).at(saved.origin("the bounds of " + vector)));
        }
    }

    /** By whether it is the lower one. R recycles a short vector. */
    private Map<Boolean, Double> bounds(String vector, int level) {
        Map<Boolean, Double> bounds = new LinkedHashMap<>();
        for (boolean isLower : List.of(true, false)) {
            RValue given = (isLower ? saved.lower() : saved.upper()).get(vector);
            double bound = given.number(level % Math.max(1, given.length()));
            if (Double.isFinite(bound) && !(vector.equals("sigmaObsParUS") && Math.abs(bound) == USUAL_BOUND)) {
                bounds.put(isLower, bound);
            }
        }
        return bounds;
    }

    private static double natural(Use use, double value) {
        return use.scale().toNatural(use.working().applyAsDouble(value));
    }

    /** The working values by the names that a saved optimum has. Only a search gives states that are worth having. */
    Map<String, Double> values(Stock stock, List<Fleet> components) {
        Map<String, Double> all = new HashMap<>(values);
        RValue states = Double.isNaN(saved.objective()) ? RValue.NULL : saved.values();
        for (int year : stock.years()) {
            int column = year - stock.years().first();
            String when = " in " + year;
            for (int age : stock.ages()) {
                all.put(
                        "N at age " + age + when,
                        states.get("logN").number(age - stock.ages().first(), column));
            }
            for (Fleet fleet : stock.catchFleets()) {
                List<Integer> rows = List.copyOf(names.states(fleet).keySet());
                IntStream.range(0, rows.size())
                        .forEach(state -> all.put(
                                "F state " + (state + 1) + " of " + fleet + when,
                                states.get("logF").number(rows.get(state), column)));
            }
            RValue shares = states.get("logP");
            for (int i = 1; i < components.size(); i++) {
                all.put(
                        "the share of " + components.get(i) + when,
                        shares.number(i - 1, column - stock.years().size() + shares.extent(1)));
            }
        }
        all.values().removeIf(value -> !Double.isFinite(value));
        return all;
    }
}
