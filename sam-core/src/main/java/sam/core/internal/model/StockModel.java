package sam.core.internal.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sam.api.Assessment;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.plugin.Catalogue;
import sam.api.plugin.ExtensionPoint;
import sam.api.result.Draw;
import sam.autodiff.Var;
import sam.core.internal.declare.Curves;
import sam.core.internal.declare.Parameters;
import sam.core.internal.declare.Penalties;
import sam.core.internal.law.Realiser;

/**
 * A model once it is stated, with the expressions that results are read from.
 *
 * @param stock the part of the data that is used
 * @param observed fleet by fleet, and then the tags
 */
public record StockModel(
        Stock stock,
        Range fbarAges,
        Traits traits,
        List<YearState> years,
        Processes processes,
        Observations observations,
        Tags tags,
        List<Observed> observed,
        List<Parameters.Declared> parameters,
        List<Curves.Curve> curves,
        List<Penalties.Penalised> penalised,
        List<String> warnings) {
    /** States the model of a stock that stands alone to a realiser. */
    public static StockModel state(Assessment assessment, Catalogue catalogue, Realiser realiser) {
        return new Statement(assessment, catalogue, realiser, Coupling.NONE).finish();
    }

    /** The last row of a fleet's table that says anything: an observation, its part of a sum over stocks, or a closure. */
    public int lastDataYear(Fleet fleet) {
        Fleet stated = years.get(0).stock().fleet(fleet.name()).orElseThrow();
        Set<Integer> zeros = observed.stream()
                .filter(cell -> cell.fleet().equals(fleet.name()) && cell.site().value() == Double.NEGATIVE_INFINITY)
                .map(Observed::year)
                .collect(Collectors.toSet());
        return years.stream()
                .filter(year -> fleet.years().contains(year.year()))
                .filter(year -> stated.isObserved(year.year())
                        || zeros.contains(year.year())
                        || (fleet.isCatch() && year.isClosed()))
                .mapToInt(YearState::year)
                .max()
                .orElse(fleet.years().first());
    }

    /** Whether a fleet catches all the stock's ages with a single F state. */
    public boolean sharesOneF(Fleet fleet) {
        if (fleet.kind() != Fleet.Kind.CATCH) {
            return false;
        }
        List<Var> states = processes.fishingStates(fleet, stock.years().first());
        return states.size() == 1
                && processes.logF(fleet, stock.years().first(), states).size()
                        == stock.ages().size();
    }

    /** The names of the parameters of recruitment, of survival and of the observation errors, whichever components give them. */
    public Set<String> processParameters() {
        return Stream.concat(
                        parameters.stream()
                                .map(Parameters.Declared::name)
                                .filter(name -> Stream.of(Recruiting.SD, Survival.SD)
                                        .anyMatch(sd -> name.startsWith(sd + "."))),
                        processes.latentProcesses().stream()
                                .filter(process -> process.plugin().point() != ExtensionPoint.FISHING_PROCESS)
                                .flatMap(process -> process.parameterNames().stream()))
                .collect(Collectors.toSet());
    }

    /** One of the model's own years. */
    public YearState year(int year) {
        return years.get(year - stock.years().first());
    }

    /** The parameters and states, given the value of each expression. */
    public Draw read(ToDoubleFunction<Var> value) {
        Map<String, Double> named = new LinkedHashMap<>();
        parameters.forEach(each -> named.put(
                each.name(),
                each.scale()
                        .toNatural(Var.of(value.applyAsDouble(each.working())))
                        .value()));
        int first = stock.years().first();
        return new Draw(
                named,
                Table.of(
                        stock.years(),
                        stock.ages(),
                        (year, age) -> Math.exp(
                                value.applyAsDouble(years.get(year - first).logNumbers(age)))),
                Table.of(
                        stock.years(),
                        stock.ages(),
                        (year, age) ->
                                value.applyAsDouble(years.get(year - first).fishingMortality(age))),
                years.stream().map(YearState::ssb).toList().stream()
                        .map(value::applyAsDouble)
                        .toList());
    }
}
