package sam.core.internal.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sam.api.plugin.Scale;
import sam.api.result.ParameterEstimate;
import sam.api.settings.ParameterRule;
import sam.autodiff.Optimum;
import sam.autodiff.Var;
import sam.core.internal.declare.Parameters;
import sam.core.internal.model.StockModel;

/**
 * Warns of what a converged fit hardly determines. The warnings hold no figures, so that a refit with the same weakness
 * does not repeat them.
 */
final class WeakParameters {
    /** The standard error on the working scale at which the limits of a positive parameter are 3000-fold apart. */
    private static final double VAGUE = 2;
    /** The correlation with the stock's size at which a parameter decides it. */
    private static final double DECISIVE = 0.9;
    /** The standard error of the log of that size below which it is well determined, whatever decides it. */
    private static final double LOOSE = 0.1;

    private static final int SHOWN = 4;

    private WeakParameters() {}

    /** The mean over the years of log recruitment, which the catches pin down in most models. */
    static Var size(StockModel model) {
        return Var.sum(model.years().stream()
                        .map(year -> year.logNumbers(year.ages().first()))
                        .toList())
                .dividedBy(model.years().size());
    }

    static List<String> warnings(StockModel model, List<ParameterRule> rules, Limits limits, Var size) {
        Optimum optimum = limits.optimum();
        if (optimum.failure().isPresent()) {
            return List.of();
        }
        if (Double.isNaN(optimum.sd(size))) {
            return List.of("the data do not determine the size of the stock: it has run off together with parameters"
                    + " at a boundary. Do not use its numbers, SSB or F. Fix one of those parameters, or what they are"
                    + " confounded with, or give it a prior");
        }
        List<Var> penalties = model.penalised().stream()
                .flatMap(curve -> curve.logLambdas().stream())
                .toList();
        List<Parameters.Declared> free = model.parameters().stream()
                .filter(each -> each.status() == ParameterEstimate.Status.ESTIMATED
                        && limits.isEstimable(each.working())
                        && !optimum.isAtBoundary(each.working())
                        && !penalties.contains(each.working()))
                .toList();
        double[][] covariance =
                optimum.covariance(Stream.concat(free.stream().map(Parameters.Declared::working), Stream.of(size))
                        .toList());
        int last = free.size();
        double[] ties = IntStream.range(0, last)
                .mapToDouble(i -> Math.abs(covariance[i][last]) / Math.sqrt(covariance[i][i] * covariance[last][last]))
                .toArray();
        List<String> vague = IntStream.range(0, last)
                .filter(i -> free.get(i).scale() != Scale.REAL && covariance[i][i] > VAGUE * VAGUE)
                .mapToObj(i -> free.get(i).name())
                .toList();
        List<String> decisive = IntStream.range(0, last)
                .filter(i -> ties[i] > DECISIVE && covariance[last][last] > LOOSE * LOOSE)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -ties[i]))
                .map(i -> free.get(i).name())
                .toList();
        List<String> warnings = new ArrayList<>();
        if (!vague.isEmpty()) {
            warnings.add("weakly determined, with limits that span most of their range: " + String.join(", ", vague)
                    + ". Consider a prior, a fixed value or a simpler model");
        }
        if (!decisive.isEmpty()
                && rules.stream().noneMatch(rule -> rule.prior() != null && decisive.contains(rule.name()))) {
            warnings.add("the size of the stock is weakly determined, since it hinges on "
                    + decisive.stream().limit(SHOWN).sorted().collect(Collectors.joining(", "))
                    + (decisive.size() > SHOWN ? " and others" : "")
                    + ". Check that with 'sam profile', and consider a prior");
        }
        return warnings;
    }
}
