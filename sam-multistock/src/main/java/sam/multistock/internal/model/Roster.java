package sam.multistock.internal.model;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import sam.api.Assessment;
import sam.api.InputException;
import sam.api.data.Stock;
import sam.core.internal.model.Selection;
import sam.core.internal.model.Statement;
import sam.core.internal.model.Warnings;

/** The stocks of a joint model in their order, with the data that each uses and, once it is begun, its statement. */
public final class Roster {
    private final Map<String, Assessment> assessments;
    private final Map<String, Stock> used = new LinkedHashMap<>();
    private final Map<String, Statement> statements = new HashMap<>();

    Roster(Map<String, Assessment> assessments) {
        this.assessments = assessments;
        assessments.forEach((name, assessment) ->
                used.put(name, naming(name, () -> Selection.of(assessment, new Warnings()))));
    }

    /** Does some of one stock's work, and says whose any mistake is. */
    public static <T> T naming(String stock, Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw new InputException("in the stock " + stock + ": " + e.getMessage(), e);
        }
    }

    public List<String> names() {
        return List.copyOf(used.keySet());
    }

    /** Two or more stocks in the model's order; all, if none is given. */
    List<String> several(Collection<String> given, String place) {
        given.forEach(name -> require(name, place));
        List<String> chosen = names().stream()
                .filter(name -> given.isEmpty() || given.contains(name))
                .toList();
        if (chosen.size() < Math.max(2, given.size())) {
            throw InputException.at(place, "this needs two or more different stocks, not " + given);
        }
        return chosen;
    }

    public void require(String name, String place) {
        if (!used.containsKey(name)) {
            throw InputException.at(place, "there is no stock named '" + name + "'. The stocks are " + names());
        }
    }

    Assessment assessment(String name) {
        return Objects.requireNonNull(assessments.get(name));
    }

    Stock used(String name) {
        return Objects.requireNonNull(used.get(name));
    }

    void begin(String name, Statement statement) {
        statements.put(name, statement);
    }

    Statement statement(String name) {
        return Objects.requireNonNull(statements.get(name));
    }
}
