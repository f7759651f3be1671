package sam.core.internal.joint;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import sam.api.Assessment;
import sam.api.AssessmentModel;
import sam.api.InputException;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.plugin.Catalogue;
import sam.api.settings.ModelKeys;
import sam.api.settings.ParameterRule;
import sam.autodiff.Var;
import sam.core.States;
import sam.core.internal.declare.Curves;
import sam.core.internal.declare.Parameters;
import sam.core.internal.declare.Sharing;
import sam.core.internal.law.Law;
import sam.core.internal.law.Realiser;
import sam.core.internal.law.Site;
import sam.core.internal.law.Tracer;
import sam.core.internal.model.Coupling;
import sam.core.internal.model.FleetFishing;
import sam.core.internal.model.Observed;
import sam.core.internal.model.Statement;
import sam.core.internal.model.StockModel;
import sam.core.internal.model.YearState;
import sam.multistock.settings.SummedFleet;

/**
 * A model of one or more stocks once it is stated, with the expressions that results are read from.
 *
 * @param parameters those that belong to no single stock, as do the curves
 */
public record StatedModel(
        AssessmentModel assessment,
        Map<String, StockModel> stocks,
        List<ErrorBlock> errorBlocks,
        Errors errors,
        List<Sum> sums,
        Optional<Mixture> mixture,
        List<Parameters.Declared> parameters,
        List<Curves.Curve> curves,
        boolean penalised,
        List<String> warnings)
        implements States {
    /** States all the populations, then the sums and samples that mix them, and then each stock's own observations. */
    public static StatedModel state(AssessmentModel assessment, Catalogue catalogue, Realiser realiser) {
        Roster roster = new Roster(assessment);
        Parameters parameters = new Parameters(realiser, assessment.parameterRules());
        Curves curves = Curves.withoutFleets(catalogue, realiser, parameters);
        Declaring joint = new Declaring(realiser, parameters, curves);
        List<Sum> sums = sums(assessment.sums(), roster);
        List<ErrorBlock> blocks = new ErrorBlocks(roster, parameters, curves).declare(assessment.correlations());
        Errors errors = new Errors(blocks);
        SharedParameters shared = new SharedParameters(roster, assessment.shared());
        Following following = new Following(roster, assessment.scaledFishing(), joint);
        assessment.stocks().forEach((name, own) -> {
            Coupling coupling = new Links(name, sums, errors, shared.to(name), following);
            roster.begin(
                    name,
                    assessment.naming(
                            name,
                            () -> new Statement(
                                    own, catalogue, new Prefixed(assessment.qualified(name, ""), realiser), coupling)));
        });
        Map<String, StockModel> stocks = new LinkedHashMap<>();
        for (String name : roster.names()) {
            sums.stream().filter(sum -> sum.stocks().get(0).equals(name)).forEach(sum -> sum.state(curves));
            StockModel stock = assessment.naming(name, roster.statement(name)::finish);
            stocks.put(name, stock);
            if (sums.stream().anyMatch(sum -> sum.stocks().contains(name))) {
                FirstYear.state(stock, roster.assessment(name).settings(), realiser);
            }
        }
        Optional<Mixture> mixture =
                assessment.composition().map(composition -> new Mixture(composition, roster, sums, joint));
        shared.checkTaken();
        parameters.complete();
        List<Parameters.Declared> declared = new ArrayList<>(parameters.all());
        mixture.ifPresent(each -> declared.addAll(each.traits()));
        boolean penalised = !curves.penalised().isEmpty()
                || stocks.values().stream().anyMatch(stock -> !stock.penalised().isEmpty())
                || parameters.hasPriors()
                || roster.names().stream()
                        .anyMatch(name -> roster.statement(name).parameters().hasPriors());
        return new StatedModel(
                assessment,
                stocks,
                blocks,
                errors,
                sums,
                mixture,
                declared,
                curves.all(),
                penalised,
                UnusedSettings.warnings(roster, sums, assessment.scaledFishing()));
    }

    /** The site of one stock's observation, as the realiser of the whole model knows it. */
    public Site site(String stock, Site own) {
        return new Site(assessment.qualified(stock, own.name()), own.value(), own.time());
    }

    @Override
    public YearState year(String stock, int year) {
        return StockTotals.state(stock(stock), year);
    }

    @Override
    public Var naturalMortality(String stock, int year, int age) {
        return year(stock, year).naturalMortality(age);
    }

    @Override
    public Var maturity(String stock, int year, int age) {
        return stock(stock).traits().maturity().at(year, age);
    }

    @Override
    public Optional<Var> logPrediction(String stock, String fleet, int year, int age) {
        return cells(stock, fleet, year).stream()
                .filter(cell -> cell.age() == age)
                .findFirst()
                .map(Observed::logPrediction);
    }

    /** One year of a stock's fleet, which may be a sum over stocks. */
    public List<Observed> cells(String stock, String fleet, int year) {
        Stream<Observed> summed = sums.stream()
                .filter(sum ->
                        sum.stocks().contains(stock) && sum.fleet(stock).name().equals(fleet))
                .flatMap(sum -> sum.observed().stream());
        return Stream.concat(
                        stock(stock).observed().stream()
                                .filter(cell -> cell.fleet().equals(fleet)),
                        summed)
                .filter(cell -> cell.year() == year)
                .toList();
    }

    /** A model without the rules for parameters that it does not have. */
    public static AssessmentModel withRulesThatApply(AssessmentModel model, Catalogue catalogue) {
        if (model.parameterRules().isEmpty()
                && model.stocks().values().stream()
                        .allMatch(own -> own.settings().parameterRules().isEmpty()
                                && own.settings()
                                        .get(ModelKeys.EQUAL_PARAMETERS)
                                        .isEmpty())) {
            return model;
        }
        AssessmentModel free = model.withEach((name, own) -> withRules(own, List.of())).toBuilder()
                .parameterRules(List.of())
                .build();
        StatedModel stated = state(free, catalogue, new Tracer());
        return model.withEach((name, own) -> withRules(own, stated.stock(name).parameters())).toBuilder()
                .parameterRules(applying(model.parameterRules(), stated.parameters()))
                .build();
    }

    private static Assessment withRules(Assessment own, List<Parameters.Declared> declared) {
        List<String> names = declared.stream().map(Parameters.Declared::name).toList();
        List<List<String>> groups = own.settings().get(ModelKeys.EQUAL_PARAMETERS).stream()
                .map(group -> group.stream().filter(names::contains).toList())
                .filter(group -> group.size() > 1)
                .toList();
        return new Assessment(
                own.stock(),
                own.settings().toBuilder()
                        .parameterRules(applying(own.settings().parameterRules(), declared))
                        .set(ModelKeys.EQUAL_PARAMETERS, groups)
                        .build(),
                own.warnings());
    }

    private static List<ParameterRule> applying(List<ParameterRule> rules, List<Parameters.Declared> declared) {
        return rules.stream()
                .filter(rule -> declared.stream().anyMatch(each -> each.name().equals(rule.name())))
                .toList();
    }

    public StockModel stock(String name) {
        return Objects.requireNonNull(stocks.get(name));
    }

    private static List<Sum> sums(List<SummedFleet> settings, Roster roster) {
        List<Sum> sums = new ArrayList<>();
        for (SummedFleet setting : settings) {
            Sum sum = new Sum(setting, roster);
            if (sums.stream()
                    .anyMatch(other -> other.setting().fleet().equals(setting.fleet())
                            || sum.stocks().stream().anyMatch(stock -> other.isOf(stock, sum.fleet(stock))))) {
                throw InputException.at(setting.place(), "the fleet " + setting.fleet() + " is summed twice");
            }
            sums.add(sum);
        }
        return sums;
    }

    private record Links(String name, List<Sum> sums, Errors errors, Sharing sharing, Following following)
            implements Coupling {
        @Override
        public Stock guessed(Stock used) {
            return used.withFleets(used.fleets().stream()
                    .map(fleet -> sumOf(fleet).map(sum -> sum.guessed(name)).orElse(fleet))
                    .toList());
        }

        @Override
        public boolean isSummed(Fleet fleet, int year) {
            return sumOf(fleet).filter(sum -> sum.sums().years().contains(year)).isPresent();
        }

        @Override
        public Law law(int year, int age, Var value, Law alone) {
            return errors.law(name, year, age, value, alone);
        }

        @Override
        public Optional<FleetFishing> fishing(Fleet fleet) {
            return following.fishing(name, fleet);
        }

        private Optional<Sum> sumOf(Fleet fleet) {
            return sums.stream().filter(sum -> sum.isOf(name, fleet)).findFirst();
        }
    }
}
