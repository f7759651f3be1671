package sam.forecast.internal.refpoints;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import sam.api.InputException;
import sam.api.Range;
import sam.api.data.Fishery;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.settings.ReferencePointSettings;
import sam.autodiff.Var;
import sam.core.internal.model.Processes;
import sam.core.internal.model.StockModel;
import sam.core.internal.model.TraitTable;
import sam.core.internal.model.YearState;

/**
 * Takes the long-term biology, selectivity and recruitment from a model's years. They are variables where the model's
 * are, and otherwise constants.
 */
record Averaging(Range averageYears, Range selectivityYears, boolean landings) {
    private static final int USUAL_YEARS = 5;

    static Averaging of(StockModel model, ReferencePointSettings settings) {
        Stock stock = model.stock();
        int last = Math.min(stock.catchYears().last(), stock.years().last());
        Range usual = new Range(Math.max(stock.years().first(), last - USUAL_YEARS + 1), last);
        return new Averaging(
                within(stock, "averageYears", settings.averageYears().orElse(usual)),
                within(
                        stock,
                        "selectivityYears",
                        settings.selectivityYears().orElse(Range.of(model.lastOpenYear(last)))),
                settings.landings());
    }

    private static Range within(Stock stock, String key, Range years) {
        if (!stock.years().contains(years)) {
            throw mistake(key + " " + years + " is not within the model's years, " + stock.years());
        }
        return years;
    }

    Schedule schedule(StockModel model) {
        List<YearState> fished = selectivityYears.toList().stream()
                .map(year -> state(model, year))
                .toList();
        Var fbar = Var.sum(fished.stream().map(YearState::fbar).toList());
        if (isZero(fbar)) {
            throw mistake("there is no fishing at the ages of Fbar, " + model.fbarAges() + ", in " + selectivityYears);
        }
        List<Schedule.Age> ages = new ArrayList<>();
        for (int age : model.stock().ages()) {
            Var selectivity = Var.ZERO;
            Var beforeSpawning = Var.ZERO;
            Var weighted = Var.ZERO;
            for (Fleet fleet : model.stock().catchFleets()) {
                Var f = Var.sum(fished.stream()
                        .map(year -> year.fishingMortality(age, fleet))
                        .toList());
                if (!isZero(f)) {
                    Var own = f.dividedBy(fbar);
                    selectivity = selectivity.plus(own);
                    beforeSpawning = beforeSpawning.plus(
                            own.times(mean(fleet.fishery().fBeforeSpawning(), "fraction of F before spawning", age)));
                    weighted = weighted.plus(own.times(yieldWeight(model, fleet, age)));
                }
            }
            Var m = mean(model.traits().naturalMortality(), "natural mortality", age);
            Var spared = m.times(mean(model.stock().biology().mBeforeSpawning(), "fraction of M before spawning", age))
                    .negate()
                    .exp();
            Var spawning = mean(model.traits().stockWeight(), "stock weight", age)
                    .times(mean(model.traits().maturity(), "maturity", age));
            ages.add(new Schedule.Age(m, spawning.times(spared), selectivity, beforeSpawning, weighted));
        }
        boolean plusGroup = model.processes().hasPlusGroup();
        if (plusGroup && isZero(ages.get(ages.size() - 1).naturalMortality())) {
            throw mistake("M is zero in the plus group in " + averageYears + ", so an unfished stock has no limit");
        }
        if (ages.stream().allMatch(age -> isZero(age.spawningWeight()))) {
            throw mistake("no fish are mature in " + averageYears);
        }
        return new Schedule(ages, plusGroup);
    }

    /** The curve of the model's last year, with the covariates' mean effect over the average years. */
    RecruitmentCurve curve(StockModel model, RecruitmentCurve estimated) {
        return curve(model, estimated.typicalLogSsb(), estimated.typicalLogRecruits());
    }

    /** As above, for a model of constants. */
    RecruitmentCurve curve(StockModel model) {
        int youngest = model.stock().ages().first();
        double ssb = model.years().stream()
                .mapToDouble(year -> year.ssb().value())
                .average()
                .orElseThrow();
        double logRecruits = model.years().stream()
                .mapToDouble(year -> year.logNumbers(youngest).value())
                .average()
                .orElseThrow();
        return curve(model, Math.log(ssb), logRecruits);
    }

    private RecruitmentCurve curve(StockModel model, double typicalLogSsb, double typicalLogRecruits) {
        Processes processes = model.processes();
        Range years = model.stock().years();
        // The first year's recruits are not predicted, so it need not have covariates.
        int second = years.first() + 1;
        Range predicted = new Range(Math.max(second, averageYears.first()), Math.max(second, averageYears.last()));
        Var effect = Var.sum(predicted.toList().stream()
                        .map(processes::recruitmentCovariates)
                        .toList())
                .dividedBy(predicted.size());
        return new RecruitmentCurve(
                (ssb, previous) ->
                        processes.logRecruits(years.last(), () -> ssb, previous).plus(effect),
                model.stock().ages().first(),
                typicalLogSsb,
                typicalLogRecruits);
    }

    static YearState state(StockModel model, int year) {
        return model.years().get(year - model.stock().years().first());
    }

    /** The mean of a quantity over some of a model's years. */
    static Var mean(StockModel model, Range years, Function<YearState, Var> term) {
        return Var.sum(years.toList().stream()
                        .map(year -> term.apply(state(model, year)))
                        .toList())
                .dividedBy(years.size());
    }

    private Var yieldWeight(StockModel model, Fleet fleet, int age) {
        Fishery fishery = fleet.fishery();
        return landings
                ? mean(fishery.landedFraction(), "landed fraction of " + fleet, age)
                        .times(mean(fishery.landingWeight(), "landing weight of " + fleet, age))
                : mean(model.traits().catchWeight(fleet), "catch weight of " + fleet, age);
    }

    private Var mean(TraitTable table, String what, int age) {
        return mean(year -> table.has(year, age), year -> table.at(year, age), what, age);
    }

    private Var mean(Table table, String what, int age) {
        return mean(year -> Double.isFinite(table.get(year, age)), year -> Var.of(table.get(year, age)), what, age);
    }

    /** The mean over those of the average years that have a value. */
    private Var mean(IntPredicate has, IntFunction<Var> value, String what, int age) {
        List<Var> values = IntStream.rangeClosed(averageYears.first(), averageYears.last())
                .filter(has)
                .mapToObj(value)
                .toList();
        if (values.isEmpty()) {
            throw mistake("there is no " + what + " for age " + age + " in the averageYears, " + averageYears);
        }
        return Var.sum(values).dividedBy(values.size());
    }

    private static boolean isZero(Var value) {
        return value.isConstant() && value.value() == 0;
    }

    private static InputException mistake(String cause) {
        return InputException.at("referencePoints", cause);
    }
}
