package sam.multistock.internal.fit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import sam.api.Assessment;
import sam.api.InputException;
import sam.autodiff.Optimum;
import sam.core.Sam;
import sam.core.internal.fit.Compiled;
import sam.core.internal.law.Tracer;
import sam.core.internal.model.StockModel;
import sam.multistock.JointAssessment;
import sam.multistock.internal.model.JointModel;

/**
 * Starts for a joint model from its stocks' own fits. In a joint search all stocks take their first start together, and
 * then their second, which misses an optimum where one stock needs the first and another the second.
 */
final class SingleStarts {
    private SingleStarts() {}

    /** By name in the joint model, the values of each stock that has its own data and its own F, and converges alone. */
    static Map<String, Double> of(JointAssessment assessment, JointModel model, Sam sam) {
        Map<String, Double> starts = new HashMap<>();
        assessment.stocks().forEach((stock, own) -> {
            if (model.sums().stream().noneMatch(sum -> sum.stocks().contains(stock))
                    && assessment.scaledFishing().stream()
                            .noneMatch(scaled -> scaled.stock().equals(stock))) {
                alone(own, sam).forEach((name, value) -> starts.put(JointModel.name(stock, name), value));
            }
        });
        return starts;
    }

    private static Map<String, Double> alone(Assessment stock, Sam sam) {
        Tracer tracer = new Tracer();
        Compiled compiled;
        try {
            compiled = new Compiled(tracer, List.of(StockModel.state(stock, sam.catalogue(), tracer)));
        } catch (InputException e) {
            // A stock may need a parameter that it shares to make a model at all.
            return Map.of();
        }
        Optimum optimum = compiled.objective().minimise(sam.threads());
        return optimum.failure().isEmpty() ? compiled.values(optimum) : Map.of();
    }
}
