package sam.core.internal.declare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import sam.api.InputException;
import sam.autodiff.Var;

/** The latent states that one component declares, with what else a projection must know to carry them on. */
public final class LatentProcess {
    private final Plugin plugin;
    private final Map<String, Var> states = new LinkedHashMap<>();
    private final List<Var> parameters = new ArrayList<>();
    private final List<String> names = new ArrayList<>();
    private IntFunction<List<Var>> formula = year -> List.of();

    LatentProcess(Plugin plugin) {
        this.plugin = plugin;
    }

    public Plugin plugin() {
        return plugin;
    }

    /** In the order in which they were declared. */
    public List<Var> states() {
        return List.copyOf(states.values());
    }

    /** What the component estimates besides, on the natural scale. */
    public List<Var> parameters() {
        return List.copyOf(parameters);
    }

    /** The names of the parameters that those are made from. */
    public List<String> parameterNames() {
        return List.copyOf(names);
    }

    /** All that the component computes for a year, at arbitrary states of the stock; nothing if it refuses that year. */
    public List<Var> formula(int year) {
        try {
            return formula.apply(year);
        } catch (InputException e) {
            return List.of();
        }
    }

    public void setFormula(IntFunction<List<Var>> formula) {
        this.formula = formula;
    }

    Var state(String name, Supplier<Var> declaration) {
        return states.computeIfAbsent(name, unknown -> declaration.get());
    }

    void add(List<Var> quantities, List<String> declared) {
        parameters.addAll(quantities);
        names.addAll(declared);
    }
}
