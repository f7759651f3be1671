package sam.core.internal.joint;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import sam.api.InputException;
import sam.api.Spelling;
import sam.api.plugin.Scale;
import sam.api.result.ParameterEstimate;
import sam.core.internal.declare.Curves;
import sam.core.internal.declare.Parameters;
import sam.core.internal.declare.Plugin;
import sam.core.internal.declare.Sharing;
import sam.core.internal.model.Statement;
import sam.multistock.settings.SharedParameter;

/** Hands the shared parameters and curves from the first stock that has each to the others. */
final class SharedParameters {
    /** One stock's use of another's parameter or curve. */
    private record Loan(String lender, String name, String place) {}

    private final Roster roster;
    private final Map<List<String>, Loan> loans = new LinkedHashMap<>();
    private final Set<List<String>> taken = new HashSet<>();

    SharedParameters(Roster roster, List<SharedParameter> settings) {
        this.roster = roster;
        Set<List<String>> named = new HashSet<>();
        for (SharedParameter shared : settings) {
            if (shared.names().isEmpty()) {
                throw InputException.at(shared.place(), "this needs a name for each of two or more stocks");
            }
            List<List<String>> keys = roster.several(shared.names().keySet(), shared.place()).stream()
                    .map(stock ->
                            List.of(stock, Objects.requireNonNull(shared.names().get(stock))))
                    .toList();
            for (List<String> key : keys) {
                if (!named.add(key)) {
                    throw InputException.at(shared.place(), key.get(1) + " of " + key.get(0) + " is shared twice");
                }
            }
            Loan loan = new Loan(keys.get(0).get(0), keys.get(0).get(1), shared.place());
            keys.stream().skip(1).forEach(key -> loans.put(key, loan));
        }
    }

    Sharing to(String stock) {
        return new Sharing() {
            @Override
            public Optional<Parameters.Declared> parameter(String name, Scale scale) {
                return take(stock, name).map(loan -> lentParameter(loan, name, scale));
            }

            @Override
            public Optional<Curves.Curve> curve(String name, Scale scale, List<Integer> ages) {
                return take(stock, name).map(loan -> lentCurve(loan, name, scale, ages));
            }
        };
    }

    /** Refuses a name that its stock never declared. */
    void checkTaken() {
        loans.forEach((key, loan) -> {
            if (!taken.contains(key)) {
                throw unknown(key.get(0), key.get(1), loan.place());
            }
        });
    }

    private Optional<Loan> take(String stock, String name) {
        Optional<Loan> loan = Optional.ofNullable(loans.get(List.of(stock, name)));
        loan.ifPresent(found -> taken.add(List.of(stock, name)));
        return loan;
    }

    private Parameters.Declared lentParameter(Loan loan, String name, Scale scale) {
        Parameters.Declared lent = roster.statement(loan.lender()).parameters().all().stream()
                .filter(each -> each.name().equals(loan.name()))
                .findFirst()
                .orElseThrow(() -> unknown(loan.lender(), loan.name(), loan.place()));
        if (lent.status() == ParameterEstimate.Status.LATENT || loan.name().startsWith("lambda.")) {
            throw Plugin.mistake(
                    loan.place(),
                    loan.name() + " is latent or sets a penalty, so it cannot be shared alone. Share its whole curve");
        }
        requireScale(loan, name, lent.scale(), scale);
        return lent;
    }

    private Curves.Curve lentCurve(Loan loan, String name, Scale scale, List<Integer> ages) {
        Curves curves = roster.statement(loan.lender()).curves();
        Curves.Curve lent = curves.all().stream()
                .filter(each -> each.name().equals(loan.name()))
                .findFirst()
                .orElseThrow(() -> unknown(loan.lender(), loan.name(), loan.place()));
        requireScale(loan, name, lent.scale(), scale);
        if (ages.stream().anyMatch(age -> lent.offered(age).isEmpty())) {
            throw Plugin.mistake(
                    loan.place(),
                    name + " needs values at ages " + ages + ", but " + loan.name() + " of " + loan.lender()
                            + " varies over ages " + lent.working().keySet());
        }
        curves.lend(lent);
        return lent;
    }

    private static void requireScale(Loan loan, String name, Scale lent, Scale needed) {
        if (lent != needed) {
            throw Plugin.mistake(
                    loan.place(),
                    name + " and " + loan.name() + " of " + loan.lender()
                            + " do not take the same values, so they cannot be shared");
        }
    }

    private InputException unknown(String stock, String name, String place) {
        Statement statement = roster.statement(stock);
        List<String> known = Stream.concat(
                        statement.curves().all().stream().map(Curves.Curve::name),
                        statement.parameters().all().stream().map(Parameters.Declared::name))
                .toList();
        return Plugin.mistake(
                place,
                known.contains(name)
                        ? name + " of " + stock
                                + " cannot be shared so: a curve goes with a curve, and a parameter with a parameter"
                        : stock + " has no parameter or curve named '" + name + "' to share here. The nearest is '"
                                + Spelling.nearest(name, known).orElse("") + "'");
    }
}
