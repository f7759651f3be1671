package sam.api.settings;

import static sam.api.settings.Numbers.AMOUNT;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * One year of a stock's history of advice.
 *
 * @param basis what the advice rested on, in words; may be empty
 */
public record PastAdvice(
        int year, String basis, OptionalDouble advice, OptionalDouble tac, OptionalDouble officialCatch) {
    /** The name of a CSV file of such years. It is only read; its value is written as a list. */
    public static final ValueType<List<PastAdvice>> FILE = new ValueType.Plain<>("a CSV file");

    private static final SettingTable TABLE = new SettingTable("year of past advice");
    private static final Setting<Integer> YEAR =
            TABLE.required("year", Numbers.WHOLE, "The year that the advice was for");
    private static final Setting<String> BASIS =
            TABLE.add("basis", Types.text("some words"), "", "What the advice rested on");
    private static final Setting<Optional<Double>> ADVICE =
            TABLE.optional("advice", AMOUNT, "The catch that was advised");
    private static final Setting<Optional<Double>> TAC = TABLE.optional("tac", AMOUNT, "The agreed TAC");
    private static final Setting<Optional<Double>> CATCH = TABLE.optional("catch", AMOUNT, "The official catch");

    static final ValueType<List<PastAdvice>> TYPE = Types.either(
            Types.partly(FILE, list -> list, list -> Optional.empty()),
            Types.distinct(
                    Types.converted(
                            TABLE,
                            values -> new PastAdvice(
                                    values.get(YEAR),
                                    values.get(BASIS),
                                    Types.unboxed(values.get(ADVICE)),
                                    Types.unboxed(values.get(TAC)),
                                    Types.unboxed(values.get(CATCH))),
                            past -> TABLE.defaults()
                                    .with(YEAR, past.year)
                                    .with(BASIS, past.basis)
                                    .with(ADVICE, Types.boxed(past.advice))
                                    .with(TAC, Types.boxed(past.tac))
                                    .with(CATCH, Types.boxed(past.officialCatch))),
                    past -> "the year " + past.year));
}
