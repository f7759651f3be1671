package sam.forecast.internal.ices;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import sam.api.settings.AgreedPoint;
import sam.api.settings.IcesKeys;
import sam.core.FittedModel;
import sam.forecast.internal.refpoints.StockPoints;

/** The chain of the ICES (2021) guidelines from Blim to Bmsy, with as many runs as its Monte Carlo errors need. */
final class Guidelines {
    static final String UNCAPPED = ".uncapped";
    static final String FP05 = "Fp05";

    /** The Monte Carlo error that runs are added for. */
    static final double ENOUGH = 0.01;

    private static final double LEAST_SD = 0.2;
    private static final int RECENT_YEARS = 5;
    private static final String NO_BLIM = "not estimated: choose Blim, and give it under referencePoints.given";
    private static final String BEYOND = " up to an Fbar of " + Point.text(Simulator.HIGHEST_F);

    private final Study study;
    private final Simulator simulator;
    private final double blim;
    private final double terminalSd;
    private final Point bpa;
    private int runs;

    /** Whether MSY Btrigger can be taken from the SSB at Fmsy. */
    private boolean fishedAtMsy;

    private double trigger;
    private final List<Point> points;

    Guidelines(Study study, int threads) {
        this.study = study;
        simulator = new Simulator(study, threads);
        blim = study.given(AgreedPoint.BLIM);
        terminalSd = StockPoints.terminalSd(FittedModel.of(study.fit()), study.averaging());
        bpa = bpa();
        runs = study.get(IcesKeys.RUNS);
        List<Point> found = estimate();
        while (worst(found) >= ENOUGH && runs < study.get(IcesKeys.MAX_RUNS)) {
            double wanted = runs * Math.min(4, 1.2 * Math.pow(worst(found) / ENOUGH, 2));
            runs = Math.min(study.get(IcesKeys.MAX_RUNS), Runs.GROUPS * (int) Math.ceil(wanted / Runs.GROUPS));
            found = estimate();
        }
        points = found;
    }

    List<Point> points() {
        return points;
    }

    Point point(String name) {
        return Point.named(points, name);
    }

    int runs() {
        return runs;
    }

    Simulator simulator() {
        return simulator;
    }

    /** That of the rule; NaN if there is none. */
    double trigger() {
        return trigger;
    }

    /** The long term in the simulations that the points come from, by their names. */
    Map<String, Profile> profiles() {
        Map<String, Profile> profiles = new LinkedHashMap<>();
        profiles.put("no rule", simulator.forMsy(runs).without(Runs.NONE));
        if (blim > 0 && trigger > 0) {
            profiles.put("rule", simulator.forFp05(trigger, runs).without(Runs.NONE));
        }
        if (blim > 0) {
            profiles.put("break at Blim", simulator.forFlim(runs).without(Runs.NONE));
        }
        return profiles;
    }

    static double worst(List<Point> points) {
        return points.stream()
                .mapToDouble(Point::error)
                .filter(error -> error > 0)
                .max()
                .orElse(0);
    }

    /** The points, with errors from the jackknife over the groups of runs. */
    private List<Point> estimate() {
        Profile msy = simulator.forMsy(runs).without(Runs.NONE);
        fishedAtMsy = Double.isFinite(msy.fmsy()) && recentF() <= msy.fmsy();
        trigger = trigger(msy.fmsy(), Runs.NONE).ssb();
        if (fishedAtMsy && recentF() > fp05(Runs.NONE, trigger)) {
            fishedAtMsy = false;
            trigger = trigger(msy.fmsy(), Runs.NONE).ssb();
        }
        List<Point> whole = chain(Runs.NONE);
        List<List<Point>> parts = simulator.advised(0).isCertain()
                ? List.of(whole)
                : IntStream.range(0, Runs.GROUPS).mapToObj(this::chain).toList();
        return IntStream.range(0, whole.size())
                .mapToObj(i -> whole.get(i)
                        .withError(error(
                                whole.get(i).value(),
                                parts.stream()
                                        .mapToDouble(part -> part.get(i).value())
                                        .toArray())))
                .toList();
    }

    /** A point that is lost with one group is wholly uncertain. */
    private static double error(double value, double[] parts) {
        if (!(value > 0) || Arrays.stream(parts).allMatch(part -> part == value)) {
            return value >= 0 ? 0 : Double.NaN;
        }
        double mean = Arrays.stream(parts).average().orElseThrow();
        double squares =
                Arrays.stream(parts).map(part -> Math.pow(part - mean, 2)).sum();
        return Double.isNaN(mean) ? 1 : Math.sqrt(squares * (parts.length - 1) / parts.length) / value;
    }

    private List<Point> chain(int group) {
        Profile msy = simulator.forMsy(runs).without(group);
        double fmsy = msy.fmsy();
        double upper = msy.rangeEnd(fmsy, true);
        Point rule = trigger(fmsy, group);
        double fp05 = fp05(group, rule.ssb());
        String noPeak =
                fmsy > 0 ? "does not exist: median yield keeps rising" + BEYOND : "does not exist: no F gives a yield";
        Point peak =
                at("Fmsy" + UNCAPPED, msy, fmsy, "the peak of median yield, with advice error and no rule", noPeak);
        Point low = at(
                "FmsyLower" + UNCAPPED, msy, msy.rangeEnd(fmsy, false), "the lowest F with 95% of that yield", noPeak);
        Point high = at(
                "FmsyUpper" + UNCAPPED,
                msy,
                upper,
                "the highest F with 95% of that yield",
                peak.fbar() > 0 ? "does not exist: median yield stays above 95% of its peak" + BEYOND : noPeak);
        Point precaution = precaution(fp05, group);
        Point capped = capped("Fmsy", peak, fmsy, fp05, msy);
        Point lower = fp05 < fmsy && fp05 > 0
                ? at(
                        "FmsyLower",
                        msy,
                        msy.rangeEnd(fp05, false),
                        "the lowest F with 95% of the yield at the capped Fmsy",
                        noPeak)
                : capped("FmsyLower", low, low.fbar(), fp05, msy);
        return List.of(
                blim > 0 ? Point.biomass("Blim", blim, "as given") : Point.absent("Blim", NO_BLIM),
                bpa,
                flim(group),
                peak,
                low,
                high,
                rule,
                precaution,
                new Point(
                        "Fpa",
                        precaution.fbar(),
                        precaution.ssb(),
                        Double.NaN,
                        precaution.fbar() > 0 ? "equal to Fp05" : precaution.reason()),
                capped,
                lower,
                capped("FmsyUpper", high, upper, fp05, msy),
                Point.biomass(
                        "Bmsy",
                        capped.ssb(),
                        capped.fbar() > 0 ? "the median SSB at Fmsy, with advice error and no rule" : capped.reason()));
    }

    private Point bpa() {
        int year = study.averaging().years().last();
        if (study.given(AgreedPoint.BPA) > 0) {
            return Point.biomass("Bpa", study.given(AgreedPoint.BPA), "as given");
        }
        if (!(blim > 0) || Double.isNaN(terminalSd)) {
            return Point.absent(
                    "Bpa", blim > 0 ? "not estimated: log SSB in " + year + " has no standard error" : NO_BLIM);
        }
        String sd = "the sd of log SSB in " + year + ", " + Point.text(terminalSd);
        return Point.biomass(
                "Bpa",
                blim * margin(),
                "Blim exp(1.645 sd), with " + (terminalSd < LEAST_SD ? "the floor of 0.2 in place of " : "") + sd);
    }

    private double margin() {
        return Math.exp(StockPoints.ONE_SIDED * Math.max(LEAST_SD, terminalSd));
    }

    private Point flim(int group) {
        if (!(blim > 0)) {
            return Point.absent("Flim", NO_BLIM);
        }
        Profile profile = simulator.forFlim(runs).without(group);
        return atRisk(
                "Flim",
                profile,
                profile.atRisk(0.5),
                0.5,
                "a segmented curve that breaks at Blim, and no advice error or rule");
    }

    /**
     * Zero if no F is precautionary, infinite if all are, and NaN if it is not known. Where a group is left out, a
     * simulated trigger moves too. Fp05 is then moved in proportion, which is the most that it would.
     */
    private double fp05(int group, double ownTrigger) {
        return blim > 0 && trigger > 0
                ? simulator.forFp05(trigger, runs).without(group).atRisk(0.05) * (ownTrigger / trigger)
                : Double.NaN;
    }

    private Point precaution(double fp05, int group) {
        if (Double.isNaN(fp05)) {
            return Point.absent(FP05, blim > 0 ? bpa.reason() : NO_BLIM);
        }
        return atRisk(FP05, simulator.forFp05(trigger, runs).without(group), fp05, 0.05, "advice error and the rule");
    }

    private Point trigger(double fmsy, int group) {
        String name = AgreedPoint.MSY_BTRIGGER.key();
        if (study.given(AgreedPoint.MSY_BTRIGGER) > 0) {
            return Point.biomass(name, study.given(AgreedPoint.MSY_BTRIGGER), "as given");
        }
        if (Double.isNaN(bpa.ssb())) {
            return Point.absent(name, bpa.reason());
        }
        if (!fishedAtMsy || !Double.isFinite(fmsy)) {
            return Point.biomass(
                    name,
                    bpa.ssb(),
                    "equal to Bpa, since Fbar has not been at or below Fmsy in each of the last five years");
        }
        double atMsy = simulator.forTrigger(fmsy, runs).without(group).ssb(0.05).applyAsDouble(fmsy);
        double now = study.fit().year(study.averaging().years().last()).ssb().value() / margin();
        String simulated = "the 5th percentile of SSB at Fmsy" + UNCAPPED + " with no advice error or rule";
        String lower =
                now < atMsy ? "the 5th percentile of the last year's SSB, which is below " + simulated : simulated;
        double least = now < atMsy ? now : atMsy;
        return Point.biomass(
                name,
                Math.max(bpa.ssb(), least),
                least > bpa.ssb()
                        ? lower + "; Fbar has been at or below Fmsy for five years"
                        : "equal to Bpa, which is above " + lower);
    }

    /** The highest Fbar of the last years with catches. */
    private double recentF() {
        int last = study.fit().stock().catchYears().last();
        return study.fit().summary().stream()
                .filter(year -> year.year() > last - RECENT_YEARS && year.year() <= last)
                .mapToDouble(year -> year.fbar().value())
                .max()
                .orElseThrow();
    }

    private Point capped(String name, Point uncapped, double fbar, double fp05, Profile msy) {
        if (!(fp05 > 0)) {
            return Point.absent(
                    name,
                    fp05 == 0
                            ? "does not exist: no F is precautionary"
                            : "not estimated: it needs Fp05, and so Blim and Bpa");
        }
        if (fbar > fp05) {
            return at(name, msy, fp05, "capped by Fp05, which " + uncapped.name() + " is above", "");
        }
        return at(name, msy, fbar, "equal to " + uncapped.name() + ", which is not above Fp05", uncapped.reason());
    }

    private static Point atRisk(String name, Profile profile, double fbar, double level, String with) {
        String chance = Point.text(100 * level) + "%";
        return at(
                name,
                profile,
                fbar,
                "the chance that SSB is below Blim is " + chance + ", with " + with,
                "does not exist: the chance that SSB is below Blim "
                        + (fbar > 0
                                ? "stays under " + chance + BEYOND
                                : "is over " + chance + " even with no fishing"));
    }

    private static Point at(String name, Profile profile, double fbar, String reason, String otherwise) {
        return fbar > 0 && fbar <= profile.end()
                ? new Point(name, fbar, profile.ssb(0.5).applyAsDouble(fbar), Double.NaN, reason)
                : Point.absent(name, otherwise);
    }
}
