package sam.core.internal.fit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import sam.api.Assessment;
import sam.api.AssessmentModel;
import sam.api.InputException;
import sam.api.plugin.Catalogue;
import sam.autodiff.Optimum;
import sam.core.internal.joint.StatedModel;
import sam.core.internal.law.Tracer;
import sam.core.internal.model.StockModel;

/**
 * Starts for a joint model from its stocks' own fits. In the ordinary search all stocks take their first start together,
 * and then their second, which misses an optimum where one stock needs the first and another the second.
 *
 * @param values by name in the joint model, for each stock that has its own data and its own F, and converges alone
 * @param suffice whether the ordinary search has nothing to add: no parameter is shared, and every stock has one optimum, at no boundary
 */
record SingleStarts(Map<String, Double> values, boolean suffice) {
    private static final SingleStarts NONE = new SingleStarts(Map.of(), false);

    static SingleStarts of(StatedModel model, Catalogue catalogue, int threads) {
        AssessmentModel assessment = model.assessment();
        if (!assessment.isJoint()) {
            return NONE;
        }
        Map<String, Double> values = new HashMap<>();
        boolean suffice = assessment.shared().isEmpty();
        for (Map.Entry<String, Assessment> stock : assessment.stocks().entrySet()) {
            String name = stock.getKey();
            boolean tied = model.sums().stream().anyMatch(sum -> sum.stocks().contains(name))
                    || assessment.scaledFishing().stream()
                            .anyMatch(scaled -> scaled.stock().equals(name));
            SingleStarts own = tied ? NONE : alone(stock.getValue(), catalogue, threads);
            own.values.forEach((variable, value) -> values.put(assessment.qualified(name, variable), value));
            suffice &= own.suffice;
        }
        return new SingleStarts(values, suffice);
    }

    private static SingleStarts alone(Assessment stock, Catalogue catalogue, int threads) {
        Tracer tracer = new Tracer();
        Compiled compiled;
        try {
            compiled = new Compiled(tracer, List.of(StockModel.state(stock, catalogue, tracer)));
        } catch (InputException e) {
            // A stock may need a parameter that it shares to make a model at all.
            return NONE;
        }
        Optimum optimum = stock.imported()
                .map(saved -> new ImportedStart(saved, compiled).search(threads))
                .orElseGet(() -> compiled.objective().minimise(threads));
        return optimum.failure().isPresent()
                ? NONE
                : new SingleStarts(
                        compiled.values(optimum),
                        optimum.otherMinimum().isEmpty()
                                && tracer.variables().values().stream().noneMatch(optimum::isAtBoundary));
    }
}
