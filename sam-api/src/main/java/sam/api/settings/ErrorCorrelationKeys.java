package sam.api.settings;

import static sam.api.settings.JointTypes.JOINT_SMOOTHER;
import static sam.api.settings.JointTypes.SOME_STOCKS;
import static sam.api.settings.JointTypes.byStock;
import static sam.api.settings.Numbers.WHOLE;
import static sam.api.settings.Types.RANGE;
import static sam.api.settings.Types.placed;
import static sam.api.settings.Types.words;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import sam.api.Range;
import sam.multistock.settings.ErrorCorrelation;

/** The keys of an entry of a joint model's {@code correlations}, for each of its types. */
final class ErrorCorrelationKeys {
    private static final SettingTable RECRUITS = table("recruitment", "The errors of the recruits");
    private static final Setting<List<String>> RECRUIT_STOCKS = stocks(RECRUITS);
    private static final Setting<Boolean> BY_YEAR_CLASS = RECRUITS.add(
                    "by", words("year", "year-class"), false, "Which recruits are paired")
            .always();

    private static final SettingTable SURVIVORS =
            table("survival", "The errors of the survivors to the same age in the same year");
    private static final Setting<List<String>> SURVIVOR_STOCKS = stocks(SURVIVORS);
    private static final Setting<Optional<Range>> AGES =
            SURVIVORS.optional("ages", RANGE, "The ages that are paired").absence("all above recruitment");
    private static final Setting<Choice> BY_AGE = SURVIVORS
            .add("byAge", JOINT_SMOOTHER, Choice.of("constant"), "How each correlation varies by age")
            .always();

    private static final SettingTable BETWEEN =
            table("between", "The errors at one age of each stock in the same year");
    private static final Setting<Map<String, Integer>> STOCK_AGES =
            BETWEEN.required("ages", byStock(WHOLE), "The age, by stock");

    static final ValueType<ErrorCorrelation> TYPE = placed(
            new SettingTable.OneOf(List.of(RECRUITS, SURVIVORS, BETWEEN)),
            (values, at) -> read(values, at.place()),
            (correlation, scope) -> Optional.of(write(correlation)));

    private ErrorCorrelationKeys() {}

    private static SettingTable table(String type, String meaning) {
        SettingTable table = new SettingTable(type);
        table.shorthand(table.add("type", words(List.of(type)), type, meaning).always());
        return table;
    }

    private static Setting<List<String>> stocks(SettingTable table) {
        return table.add("stocks", SOME_STOCKS, List.of(), "The stocks that are paired")
                .absence("all");
    }

    private static ErrorCorrelation read(Settings values, String place) {
        if (RECRUITS.owns(values)) {
            return new ErrorCorrelation.Recruits(values.get(RECRUIT_STOCKS), values.get(BY_YEAR_CLASS), place);
        }
        return SURVIVORS.owns(values)
                ? new ErrorCorrelation.Survivors(
                        values.get(SURVIVOR_STOCKS), values.get(AGES), values.get(BY_AGE), place)
                : new ErrorCorrelation.Between(values.get(STOCK_AGES), place);
    }

    private static Settings write(ErrorCorrelation correlation) {
        if (correlation instanceof ErrorCorrelation.Recruits recruits) {
            return RECRUITS.defaults()
                    .with(RECRUIT_STOCKS, recruits.stocks())
                    .with(BY_YEAR_CLASS, recruits.byYearClass());
        } else if (correlation instanceof ErrorCorrelation.Survivors survivors) {
            return SURVIVORS
                    .defaults()
                    .with(SURVIVOR_STOCKS, survivors.stocks())
                    .with(AGES, survivors.ages())
                    .with(BY_AGE, survivors.smoother());
        }
        return BETWEEN.defaults().with(STOCK_AGES, ((ErrorCorrelation.Between) correlation).ages());
    }
}
