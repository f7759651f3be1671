package sam.io.internal.settings;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sam.api.data.Covariate;
import sam.api.data.Stock;
import sam.api.settings.CovariateEffect;
import sam.io.internal.data.Problems;
import sam.io.internal.tree.Node;

/** The effects of covariates in model.yaml: a list in which each is a name, or a name with a lag. */
final class CovariateEffects {
    private static final String NAME = "name";
    private static final String LAG = "lag";

    private CovariateEffects() {}

    static List<CovariateEffect> read(Node node, Stock stock) {
        List<String> known = stock.covariates().stream().map(Covariate::name).toList();
        List<CovariateEffect> effects = new ArrayList<>();
        Problems.each(node.items(), item -> {
            Map<String, Node> given =
                    item instanceof Node.Mapping ? item.entries(List.of(NAME, LAG)) : Map.of(NAME, item);
            Node name = given.get(NAME);
            if (name == null) {
                throw item.error("each entry needs its covariate, as in {name: temperature, lag: 1}");
            }
            String covariate = name.text("a covariate's name");
            if (known.isEmpty()) {
                throw name.error("there are no covariates; name their CSV file under the top-level key '"
                        + ModelKey.COVARIATES.key() + "'");
            }
            if (!known.contains(covariate)) {
                throw name.error(Node.unknown("covariate", covariate, known));
            }
            int lag = lag(given.get(LAG));
            if (effects.stream().anyMatch(each -> each.covariate().equals(covariate) && each.lag() == lag)) {
                throw item.error(covariate + " is given twice with a lag of " + lag);
            }
            effects.add(new CovariateEffect(covariate, lag, item.place()));
        });
        return effects;
    }

    private static int lag(@Nullable Node node) {
        if (node != null && node.integer() < 0) {
            throw node.error("a lag is how many years earlier the covariate is taken, and cannot be negative");
        }
        return node == null ? 0 : node.integer();
    }

    static Optional<Node> write(List<CovariateEffect> effects) {
        return Values.list(effects.stream().map(CovariateEffects::write).toList());
    }

    private static Node write(CovariateEffect effect) {
        Map<String, Node> keys = new LinkedHashMap<>();
        keys.put(NAME, Node.of(effect.covariate()));
        keys.put(LAG, Node.literal(effect.lag()));
        return effect.lag() == 0 ? Node.of(effect.covariate()) : Node.map(keys);
    }
}
