package sam.api.settings;

import static sam.api.settings.Types.SMOOTHER;
import static sam.api.settings.Types.against;
import static sam.api.settings.Types.atLeast;
import static sam.api.settings.Types.checked;
import static sam.api.settings.Types.converted;
import static sam.api.settings.Types.distinct;
import static sam.api.settings.Types.mapOf;
import static sam.api.settings.Types.nonEmpty;
import static sam.api.settings.Types.placed;
import static sam.api.settings.Types.require;
import static sam.api.settings.Types.text;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import sam.api.Spelling;

/** The types that the keys of a joint model have in common. */
final class JointTypes {
    static final ValueType<String> STOCK = against(
            text("a stock's name"),
            (name, scope) -> require(scope.stocks().contains(name), Spelling.unknown("stock", name, scope.stocks())));

    /** Empty for all. */
    static final ValueType<List<String>> SOME_STOCKS = placed(
            atLeast(
                    2,
                    distinct(STOCK, name -> name),
                    "give two or more different stocks, or leave the key out for all"),
            (stocks, at) -> stocks,
            (stocks, scope) -> Optional.of(stocks).filter(some -> !some.isEmpty()));

    static final ValueType<Choice> JOINT_SMOOTHER = converted(
            checked(
                    SMOOTHER,
                    smoothing -> require(
                            smoothing instanceof Choice,
                            "sameAs does not apply, since this belongs to no single stock")),
            Choice.class::cast,
            choice -> choice);

    private JointTypes() {}

    /** A list that may be left empty, as when all its items are commented out. */
    static <T> ValueType<List<T>> anyOf(ValueType<T> item) {
        return new ValueType.ListOf<>(item, (next, earlier) -> Optional.empty(), true);
    }

    static <T> ValueType<Map<String, T>> byStock(ValueType<T> value) {
        return placed(
                nonEmpty(mapOf(STOCK, value), "give a value for each stock, by its name"),
                (values, at) -> values,
                (values, scope) -> Optional.of(values));
    }
}
