package sam.api.settings;

import static sam.api.settings.JointTypes.JOINT_SMOOTHER;
import static sam.api.settings.JointTypes.SOME_STOCKS;
import static sam.api.settings.JointTypes.STOCK;
import static sam.api.settings.JointTypes.anyOf;
import static sam.api.settings.JointTypes.byStock;
import static sam.api.settings.Setting.Mark.EXCLUSIVE;
import static sam.api.settings.Setting.Mark.OF_FILES;
import static sam.api.settings.Types.RANGE;
import static sam.api.settings.Types.TRUTH;
import static sam.api.settings.Types.atLeast;
import static sam.api.settings.Types.byName;
import static sam.api.settings.Types.named;
import static sam.api.settings.Types.placed;
import static sam.api.settings.Types.require;
import static sam.api.settings.Types.text;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import sam.api.Range;
import sam.multistock.settings.ErrorCorrelation;
import sam.multistock.settings.ScaledFishing;
import sam.multistock.settings.SharedParameter;
import sam.multistock.settings.SummedFleet;

/** The top-level keys of a joint model's YAML file. The model checks what the stocks share against their data. */
public final class JointKeys {
    public static final SettingTable TABLE = new SettingTable("joint model");

    /** The error for fewer than two stocks. */
    public static final String TOO_FEW =
            "give two or more stocks, each as its name and the path of its model, as in {cod: cod, whiting: whiting/model.yaml}";

    public static final Setting<Integer> FORMAT_VERSION = TABLE.like(
                    ModelKeys.FORMAT_VERSION, ModelKeys.FORMAT_VERSION.meaning())
            .example("1");
    public static final Setting<Optional<String>> NAME =
            TABLE.like(ModelKeys.NAME, "The name of the whole in the results").absence("the folder's name");
    public static final Setting<Map<String, String>> STOCKS = TABLE.required(
                    "stocks",
                    atLeast(2, byName(text("a path")), TOO_FEW),
                    "Each stock's name, and the file or folder of its model. Their order counts")
            .marked(OF_FILES);
    public static final Setting<List<ErrorCorrelation>> CORRELATIONS = TABLE.add(
                    "correlations",
                    anyOf(ErrorCorrelationKeys.TYPE),
                    List.of(),
                    "Process errors that are correlated between stocks")
            .example("[recruitment, survival]")
            .see("multi-stock-files.md#correlations");
    public static final Setting<List<SharedParameter>> SHARED = TABLE.add(
                    "shared",
                    anyOf(Shared.TYPE),
                    List.of(),
                    "Parameters and curves over age that are the same in several stocks")
            .example("[survival-sd]")
            .see("multi-stock-files.md#shared");
    public static final Setting<List<SummedFleet>> SUMS = TABLE.add(
            "sums",
            Sum.TYPE,
            List.of(),
            "Fleets, by name or number, whose observations are known only as a sum over stocks");
    public static final Setting<List<ScaledFishing>> SCALED_FISHING =
            TABLE.add("scaledFishing", Scaled.TYPE, List.of(), "Stocks whose F is another stock's, times a ratio");
    public static final Setting<Optional<Settings>> COMPOSITION = TABLE.optional(
                    "composition", CompositionKeys.TABLE, "Samples of fish that tell the stocks apart")
            .example("{baseline: baseline.csv, hauls: hauls.csv}")
            .marked(OF_FILES)
            .see("multi-stock-files.md#sample-tables");
    public static final Setting<List<ParameterRule>> PARAMETERS = TABLE.like(
                    ModelKeys.PARAMETERS, "Rules for the parameters that belong to no single stock")
            .example("{NAME: {start: 0.5}}");
    public static final Setting<Optional<ForecastSettings>> FORECAST = TABLE.like(
                    ModelKeys.FORECAST,
                    "The catch scenarios for the stocks together, within the years that all of them have")
            .example("{scenarios: {lower F: [{fScale: 1}, {fScale: 0.8}, {fScale: 1}]}}");

    private JointKeys() {}

    /** The keys of an entry of {@code shared}. */
    private static final class Shared {
        static final SettingTable TABLE = new SettingTable("name or names");
        static final ValueType<String> PARAMETER = text("a parameter's name");
        static final Setting<Optional<String>> NAME =
                TABLE.shorthand(TABLE.optional("name", PARAMETER, "Its name in each of the stocks")
                        .marked(EXCLUSIVE));
        static final Setting<Map<String, String>> NAMES = TABLE.add(
                        "names", byStock(PARAMETER), Map.of(), "Its names, by stock, where they differ")
                .marked(EXCLUSIVE);
        static final Setting<List<String>> STOCKS = TABLE.add(
                        "stocks", SOME_STOCKS, List.of(), "The stocks that share it")
                .absence("all")
                .onlyWith(NAMES, Map.of(), "'names' already says which stocks share it");

        static final ValueType<SharedParameter> TYPE = placed(
                TABLE,
                Shared::read,
                (shared, scope) -> Optional.of(TABLE.defaults().with(NAMES, shared.names())));

        static SharedParameter read(Settings values, ValueType.Reading<SharedParameter> at) {
            List<String> stocks = values.get(STOCKS).isEmpty() ? at.scope().stocks() : values.get(STOCKS);
            Map<String, String> names = values.get(NAME)
                    .map(name -> SharedParameter.of(name, stocks).names())
                    .orElse(values.get(NAMES));
            require(!names.isEmpty(), "the key 'name' is missing");
            return new SharedParameter(names, at.place());
        }
    }

    /** The keys of an entry of {@code sums}. */
    private static final class Sum {
        static final SettingTable TABLE = new SettingTable("summed fleet");
        static final Setting<List<String>> STOCKS = TABLE.add(
                        "stocks",
                        SOME_STOCKS,
                        List.of(),
                        "The stocks in the sum. The first gives it its catchability, variance and correlation")
                .absence("all");
        static final Setting<Optional<Range>> YEARS = TABLE.optional(
                        "years", RANGE, "The summed years. In the others, each stock's observations are its own")
                .absence("all of the fleet's");
        static final Setting<Boolean> PARTS = TABLE.add(
                        "parts",
                        TRUTH,
                        false,
                        "Whether the stocks' tables are added. Otherwise each holds the whole sum, and they must agree")
                .always();
        static final Setting<Optional<Choice>> AVAILABILITY = TABLE.optional(
                        "availability",
                        JOINT_SMOOTHER,
                        "For a survey, each later stock's catchability relative to the first's")
                .absence("they are equal");

        static final ValueType<List<SummedFleet>> TYPE =
                named(text("a fleet"), TABLE, Sum::read, SummedFleet::fleet, Sum::write);

        static SummedFleet read(String fleet, Placed<Settings> given) {
            Settings values = given.value();
            return new SummedFleet(
                    fleet,
                    values.get(STOCKS),
                    values.get(YEARS),
                    values.get(PARTS),
                    values.get(AVAILABILITY),
                    given.place());
        }

        static Settings write(SummedFleet sum) {
            return TABLE.defaults()
                    .with(STOCKS, sum.stocks())
                    .with(YEARS, sum.years())
                    .with(PARTS, sum.parts())
                    .with(AVAILABILITY, sum.availability());
        }
    }

    /** The keys of an entry of {@code scaledFishing}. */
    private static final class Scaled {
        static final SettingTable TABLE = new SettingTable("scaled F");
        static final Setting<String> LEADER =
                TABLE.required("leader", STOCK, "The stock whose F is scaled. It comes earlier in the model");
        static final Setting<Choice> BY_AGE = TABLE.add(
                        "byAge", JOINT_SMOOTHER, Choice.of("constant"), "The ratio over age, in the first year")
                .always();
        static final Setting<Optional<Choice>> BY_YEAR = TABLE.optional(
                "byYear", JOINT_SMOOTHER, "The ratio's change, by a smoother that is applied to the years");
        static final Setting<Optional<Choice>> TREND =
                TABLE.optional("trend", JOINT_SMOOTHER, "The ratio's change in a decade, over age");
        static final Setting<Boolean> WALK = TABLE.add("walk", TRUTH, false, "Whether the log ratio has a random walk")
                .always();

        static final ValueType<List<ScaledFishing>> TYPE =
                named(STOCK, TABLE, Scaled::read, ScaledFishing::stock, Scaled::write);

        static ScaledFishing read(String stock, Placed<Settings> given) {
            Settings values = given.value();
            return new ScaledFishing(
                    stock,
                    values.get(LEADER),
                    values.get(BY_AGE),
                    values.get(BY_YEAR),
                    values.get(TREND),
                    values.get(WALK),
                    given.place());
        }

        static Settings write(ScaledFishing scaled) {
            return TABLE.defaults()
                    .with(LEADER, scaled.leader())
                    .with(BY_AGE, scaled.byAge())
                    .with(BY_YEAR, scaled.byYear())
                    .with(TREND, scaled.trend())
                    .with(WALK, scaled.walk());
        }
    }
}
