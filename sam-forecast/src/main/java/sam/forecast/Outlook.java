package sam.forecast;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.settings.ForecastSettings;
import sam.api.settings.ReferencePointSettings;
import sam.autodiff.Columns;
import sam.autodiff.Var;
import sam.core.internal.fit.FittedModel;
import sam.core.internal.model.Processes;
import sam.core.internal.model.StockModel;
import sam.core.internal.model.YearState;

/** What all scenarios of one forecast share: the model's processes, the biology, and the draws of the base year. */
final class Outlook {
    private final ForecastSettings settings;
    private final ReferencePointSettings points;
    private final StockModel model;
    private final Range ages;
    private final int baseYear;
    private final Noise noise;
    private final FutureBiology biology;
    private final List<Fleet> fleets;
    private final Conditions conditions;
    private final Start start;

    /**
     * @param settings with their years filled in
     * @param lastYear the last that any scenario looks at
     */
    Outlook(FittedModel fit, ForecastSettings settings, ReferencePointSettings points, int lastYear) {
        this.settings = settings;
        this.points = points;
        model = fit.source().simulating().restate();
        ages = model.stock().ages();
        baseYear = settings.baseYear().orElseThrow();
        noise = new Noise(settings.seed(), settings.deterministic() ? 1 : settings.simulations());
        StockModel traced = fit.source().model();
        int firstYear = traced.stock().years().first();
        YearState base = traced.years().get(baseYear - firstYear);
        List<double[]> logNumbers = new ArrayList<>();
        List<double[][]> states = new ArrayList<>();
        Map<Integer, double[]> errors = new HashMap<>();
        Map<Integer, double[]> logSsb = new HashMap<>();
        // Looking expressions up in the fit's graph is not safe for two threads at once.
        synchronized (fit.source().optimum()) {
            JointDraws draws = new JointDraws(fit.source().optimum(), noise);
            ages.forEach(age -> logNumbers.add(draws.ask("N at age " + age + " in " + baseYear, base.logNumbers(age))));
            for (Fleet fleet : traced.stock().catchFleets()) {
                states.add(traced.processes().fishingStates(fleet, baseYear).stream()
                        .map(state -> draws.ask("the F of " + fleet.name() + " in " + baseYear, state))
                        .toArray(double[][]::new));
            }
            for (int age : new Range(ages.first() + 1, ages.last())) {
                base.survivalError(age - 1)
                        .ifPresent(error -> errors.put(age, draws.ask("survival in " + baseYear, error)));
            }
            for (int year = baseYear + 1 - ages.first(); settings.recruitsFromModel() && year < baseYear; year++) {
                Var ssb = traced.years().get(Math.max(0, year - firstYear)).ssb();
                logSsb.put(year, draws.ask("SSB in " + year, ssb.log()));
            }
            biology = new FutureBiology(
                    traced,
                    new Range(baseYear, lastYear),
                    settings.averageYears().orElseThrow(),
                    draws);
            draws.fill();
        }
        fleets = biology.stock().catchFleets();
        conditions = Conditions.ofBaseYear(this, states, logNumbers.get(0), errors);
        start = new Start(
                logNumbers,
                logSsb,
                Collections.nCopies(fleets.size(), new Start.Fleet(new double[noise.rows()], false, Double.NaN)),
                Double.NaN);
    }

    /** The base year, before its F is scaled. */
    Season baseSeason() {
        return new Season(this, conditions, start);
    }

    ForecastSettings settings() {
        return settings;
    }

    ReferencePointSettings points() {
        return points;
    }

    Processes processes() {
        return model.processes();
    }

    Range ages() {
        return ages;
    }

    Range fbarAges() {
        return model.fbarAges();
    }

    int baseYear() {
        return baseYear;
    }

    Noise noise() {
        return noise;
    }

    FutureBiology biology() {
        return biology;
    }

    /** The catch fleets. */
    List<Fleet> fleets() {
        return fleets;
    }

    /** Some of the model's own years, at their estimates. */
    List<YearState> estimates(Range years) {
        return model.years().stream()
                .filter(year -> years.contains(year.year()))
                .toList();
    }

    /** A forecast year, in variables of the columns. */
    YearState state(int year, Columns columns, Map<String, Map<Integer, Var>> logF, List<Var> logNumbers) {
        return processes().year(biology.stock(), biology.traits(year, columns), year, logF, logNumbers);
    }

    /** A forecast year whose numbers play no part. */
    YearState state(int year, Columns columns, Map<String, Map<Integer, Var>> logF) {
        return state(year, columns, logF, Collections.nCopies(ages.size(), Var.ZERO));
    }
}
