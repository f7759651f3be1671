package sam.core.internal.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import sam.autodiff.Sample;
import sam.autodiff.Var;
import sam.core.FittedModel;
import sam.core.PosteriorDraws;
import sam.core.States;
import sam.core.internal.declare.Parameters;
import sam.core.internal.joint.StatedModel;
import sam.core.internal.joint.StockTotals;
import sam.core.internal.sample.SampledModel;

/** Reads the draws from a fit's posterior. */
record DrawnFit(FittedModel fit, SampledModel sampled) implements PosteriorDraws {
    @Override
    public List<DefaultPrior> priors() {
        return sampled.priors();
    }

    @Override
    public List<Sample.Transition> transitions() {
        return sampled.sample().transitions();
    }

    @Override
    public double[][] values(Function<States, List<Var>> quantities) {
        return sampled.values(quantities::apply);
    }

    @Override
    public double[] parameter(String name) {
        StatedModel stated = sampled.stated();
        List<Parameters.Declared> found = new ArrayList<>();
        stated.parameters().stream().filter(each -> each.name().equals(name)).forEach(found::add);
        stated.stocks()
                .forEach((stock, own) -> own.parameters().stream()
                        .filter(each ->
                                fit.model().qualified(stock, each.name()).equals(name))
                        .forEach(found::add));
        if (found.isEmpty()) {
            throw new IllegalArgumentException("the model has no parameter named '" + name + "'");
        }
        return values(
                states -> List.of(found.get(0).scale().toNatural(found.get(0).working())))[0];
    }

    @Override
    public double[][] summary(String stock, int year) {
        return optional(stated -> Estimates.quantities(stated.year(stock, year)));
    }

    @Override
    public double[][] total(int year) {
        return optional(stated -> StockTotals.quantities(stated.stocks().values(), year));
    }

    private double[][] optional(Function<StatedModel, List<Optional<Var>>> quantities) {
        return sampled.values(stated -> quantities.apply(stated).stream()
                .map(each -> each.orElse(Var.of(Double.NaN)))
                .toList());
    }
}
