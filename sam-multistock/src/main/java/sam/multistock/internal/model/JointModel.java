package sam.multistock.internal.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import sam.api.InputException;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.plugin.Catalogue;
import sam.autodiff.Var;
import sam.core.internal.declare.Curves;
import sam.core.internal.declare.Loans;
import sam.core.internal.declare.Parameters;
import sam.core.internal.law.Law;
import sam.core.internal.law.Realiser;
import sam.core.internal.law.Site;
import sam.core.internal.model.Coupling;
import sam.core.internal.model.FleetFishing;
import sam.core.internal.model.Statement;
import sam.core.internal.model.StockModel;
import sam.multistock.JointAssessment;
import sam.multistock.internal.composition.Mixture;
import sam.multistock.settings.SummedFleet;

/**
 * A joint model once it is stated, with the expressions that results are read from.
 *
 * @param parameters those that belong to no single stock, as do the curves
 */
public record JointModel(
        Map<String, StockModel> stocks,
        List<ErrorBlock> errorBlocks,
        Errors errors,
        List<Sum> sums,
        Optional<Mixture> mixture,
        List<Parameters.Declared> parameters,
        List<Curves.Curve> curves,
        boolean penalised,
        List<String> warnings) {
    /** States all the populations, then the sums and samples that mix them, and then each stock's own observations. */
    public static JointModel state(JointAssessment assessment, Catalogue catalogue, Realiser realiser) {
        Roster roster = new Roster(assessment.stocks());
        Parameters parameters = new Parameters(realiser, assessment.parameterRules());
        Curves curves = Curves.withoutFleets(catalogue, realiser, parameters);
        Declaring joint = new Declaring(realiser, parameters, curves);
        List<Sum> sums = sums(assessment.sums(), roster);
        List<ErrorBlock> blocks = new ErrorBlocks(roster, parameters, curves).declare(assessment.correlations());
        Errors errors = new Errors(blocks);
        Lending lending = new Lending(roster, assessment.shared());
        Following following = new Following(roster, assessment.scaledFishing(), joint);
        assessment.stocks().forEach((name, own) -> {
            Coupling coupling = new Member(name, sums, errors, lending.to(name), following);
            roster.begin(
                    name,
                    Roster.naming(name, () -> new Statement(own, catalogue, new Prefixed(name, realiser), coupling)));
        });
        Map<String, StockModel> stocks = new LinkedHashMap<>();
        for (String name : roster.names()) {
            sums.stream().filter(sum -> sum.stocks().get(0).equals(name)).forEach(sum -> sum.state(curves));
            StockModel stock = Roster.naming(name, roster.statement(name)::finish);
            stocks.put(name, stock);
            if (sums.stream().anyMatch(sum -> sum.stocks().contains(name))) {
                FirstYear.state(stock, roster.assessment(name).settings(), realiser);
            }
        }
        Optional<Mixture> mixture =
                assessment.composition().map(composition -> new Mixture(composition, roster, sums, joint));
        lending.checkTaken();
        parameters.checkRules();
        List<Parameters.Declared> declared = new ArrayList<>(parameters.all());
        mixture.ifPresent(each -> declared.addAll(each.traits()));
        boolean penalised = !curves.penalised().isEmpty()
                || stocks.values().stream().anyMatch(stock -> !stock.penalised().isEmpty());
        return new JointModel(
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

    /** The name of one stock's variable in the whole model. */
    public static String name(String stock, String own) {
        return Prefixed.name(stock, own);
    }

    /** The site of one stock's observation, as the realiser of the whole model knows it. */
    public static Site site(String stock, Site own) {
        return Prefixed.site(stock, own);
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

    private record Member(String name, List<Sum> sums, Errors errors, Loans loans, Following following)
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
