package sam.core.internal.joint;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import sam.api.Assessment;
import sam.api.AssessmentModel;
import sam.api.InputException;
import sam.api.data.Stock;
import sam.core.internal.model.Selection;
import sam.core.internal.model.Statement;
import sam.core.internal.model.Warnings;

/** The stocks of a model in their order, with the data that each uses and, once it is begun, its statement. */
final class Roster {
    private final AssessmentModel model;
    private final Map<String, Stock> used = new HashMap<>();
    private final Map<String, Statement> statements = new HashMap<>();

    Roster(AssessmentModel model) {
        this.model = model;
    }

    AssessmentModel model() {
        return model;
    }

    List<String> names() {
        return List.copyOf(model.stocks().keySet());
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

    void require(String name, String place) {
        if (!model.stocks().containsKey(name)) {
            throw InputException.at(place, "there is no stock named '" + name + "'. The stocks are " + names());
        }
    }

    Assessment assessment(String name) {
        return Objects.requireNonNull(model.stocks().get(name));
    }

    Stock used(String name) {
        return used.computeIfAbsent(
                name, key -> model.naming(name, () -> Selection.of(assessment(name), new Warnings())));
    }

    void begin(String name, Statement statement) {
        statements.put(name, statement);
    }

    Statement statement(String name) {
        return Objects.requireNonNull(statements.get(name));
    }
}
