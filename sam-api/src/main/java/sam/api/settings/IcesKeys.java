package sam.api.settings;

import static sam.api.settings.Numbers.AMOUNT;
import static sam.api.settings.Numbers.CORRELATION;
import static sam.api.settings.Numbers.LONG;
import static sam.api.settings.Numbers.POSITIVE;
import static sam.api.settings.Numbers.WHOLE;
import static sam.api.settings.Types.MODEL_YEARS;
import static sam.api.settings.Types.TRUTH;
import static sam.api.settings.Types.checked;
import static sam.api.settings.Types.component;
import static sam.api.settings.Types.distinct;
import static sam.api.settings.Types.either;
import static sam.api.settings.Types.nonEmpty;
import static sam.api.settings.Types.partly;
import static sam.api.settings.Types.require;
import static sam.api.settings.Types.words;

import java.util.List;
import java.util.Optional;
import sam.api.Range;
import sam.api.plugin.ExtensionPoint;

/** The keys under {@code ices} of the reference points. */
public final class IcesKeys {
    public static final SettingTable TABLE = new SettingTable("ICES reference points");

    /** The name of the segmented regression, among the {@link #CURVES}. */
    public static final String SEGMENTED = "segmented";

    /** That of the one whose break is held at Blim. Any other name is a recruitment component's. */
    public static final String SEGMENTED_AT_BLIM = "segmented-at-blim";

    private static final ValueType<Integer> RUN_COUNT =
            checked(WHOLE.from(100).to(100_000), runs -> require(runs % 20 == 0, "this must be a multiple of 20"));

    public static final Setting<List<Choice>> CURVES = TABLE.add(
                    "curves",
                    nonEmpty(Sensitivity.CURVE_LIST, "name at least one curve"),
                    List.of(Choice.of(SEGMENTED), Choice.of("ricker"), Choice.of("beverton-holt")),
                    "The stock-recruit curves, of which each run takes the best: segmented, segmented-at-blim, or recruitment models")
            .always();
    public static final Setting<Optional<Range>> RECRUITMENT_YEARS = TABLE.optional(
                    "recruitmentYears", MODEL_YEARS, "The recruits' years, each paired with the SSB that spawned them")
            .absence("all that have catches and an estimate of that SSB");
    public static final Setting<Boolean> AUTOCORRELATION = TABLE.add(
                    "autocorrelation", TRUTH, true, "Whether recruitment errors keep the residuals' lag-1 correlation")
            .always();
    public static final Setting<Void> ADVICE_ERROR =
            TABLE.heading("adviceError", "An AR(1) error in log(realised F / intended F)");
    public static final Setting<Double> ADVICE_SD = TABLE.add(
                    "adviceError.sd", AMOUNT.to(2), 0.212, "The sd of its yearly innovations")
            .always();
    public static final Setting<Double> ADVICE_CORRELATION = TABLE.add(
                    "adviceError.correlation", CORRELATION, 0.423, "Its correlation from one year to the next")
            .always();
    public static final Setting<Boolean> BOOTSTRAP =
            TABLE.add("bootstrap", TRUTH, true, "Whether each run resamples the stock-recruit pairs");
    public static final Setting<Boolean> PAIR_UNCERTAINTY = TABLE.add(
            "pairUncertainty", TRUTH, false, "Whether each run first draws the pairs from the fit's uncertainty");
    public static final Setting<Boolean> RECRUITMENT_ERROR =
            TABLE.add("recruitmentError", TRUTH, true, "Whether recruits vary about the curve");
    public static final Setting<Boolean> RESAMPLE_BIOLOGY = TABLE.add(
            "resampleBiology", TRUTH, true, "Whether each year draws one of the averageYears, or has their mean");
    public static final Setting<Boolean> RESAMPLE_SELECTIVITY = TABLE.add(
            "resampleSelectivity",
            TRUTH,
            true,
            "Whether each year draws one of the selectivityYears, or has their mean");
    public static final Setting<Integer> RUNS = TABLE.add("runs", RUN_COUNT, 1000, "How many runs are made at first")
            .always();
    public static final Setting<Integer> MAX_RUNS = TABLE.add(
            "maxRuns",
            RUN_COUNT,
            20_000,
            "The number up to which runs are added while a Monte Carlo error is 1% or more");
    public static final Setting<Integer> YEARS = TABLE.add(
            "years", WHOLE.from(100).to(2000), 200, "The length of a run, whose last 50 years are the long term");
    public static final Setting<Long> SEED = TABLE.add("seed", LONG, 0L, "The seed of the runs, which --seed replaces")
            .always();
    public static final Setting<Void> PATHS = TABLE.heading("paths", "Simulated years that are written out");
    public static final Setting<List<Double>> PATH_FBAR =
            TABLE.add("paths.fbar", distinct(AMOUNT.to(5), Numbers::text), List.of(), "The target values of Fbar");
    public static final Setting<Integer> PATH_RUNS =
            TABLE.add("paths.runs", WHOLE.from(1).to(1000), 20, "How many runs are written for each");
    public static final Setting<Optional<Settings>> SENSITIVITY = TABLE.add(
            "sensitivity",
            Types.switched(Sensitivity.TABLE, values -> values, values -> values),
            Optional.empty(),
            "Whether the points are also found with one choice changed at a time: true for the usual changes, or lists of them");

    private IcesKeys() {}

    /** The keys under {@code sensitivity}. */
    public static final class Sensitivity {
        public static final SettingTable TABLE = new SettingTable("sensitivity");

        private static final List<String> OWN_CURVES = List.of(SEGMENTED, SEGMENTED_AT_BLIM);

        private static final ValueType<List<Choice>> CURVE_LIST = distinct(
                either(
                        partly(
                                words(OWN_CURVES),
                                Choice::of,
                                curve -> Optional.of(curve.name()).filter(OWN_CURVES::contains)),
                        component(ExtensionPoint.RECRUITMENT)),
                Choice::name);

        private static final ValueType<List<Range>> PERIODS = distinct(MODEL_YEARS, Range::toString);

        public static final Setting<List<Choice>> CURVES =
                TABLE.add("curves", CURVE_LIST, List.of(), "Curves to try, each alone");
        public static final Setting<List<Range>> RECRUITMENT_YEARS =
                TABLE.add("recruitmentYears", PERIODS, List.of(), "Periods of recruitment to try");
        public static final Setting<List<Range>> AVERAGE_YEARS =
                TABLE.add("averageYears", PERIODS, List.of(), "Periods of biology to try");
        public static final Setting<List<Range>> SELECTIVITY_YEARS =
                TABLE.add("selectivityYears", PERIODS, List.of(), "Periods of selectivity to try");
        public static final Setting<List<Double>> BLIM =
                TABLE.add("Blim", distinct(POSITIVE, Numbers::text), List.of(), "Values of Blim to try");

        private Sensitivity() {}
    }
}
