package sam.io.internal.settings;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import sam.api.settings.CatchTableSettings;
import sam.api.settings.ForecastSettings;
import sam.api.settings.StandardGraphsSettings;
import sam.api.settings.Target;
import sam.api.settings.YearTargets;
import sam.io.internal.tree.Node;

/** Writes {@code forecast}: the inverse of {@link ForecastReader}. */
final class ForecastTree {
    private ForecastTree() {}

    static Node of(ForecastSettings settings) {
        Map<String, Node> keys = new LinkedHashMap<>();
        for (ForecastKey key : ForecastKey.values()) {
            value(key, settings).ifPresent(node -> keys.put(key.key(), node));
        }
        return Node.map(keys);
    }

    private static Optional<Node> value(ForecastKey key, ForecastSettings settings) {
        Optional<ForecastSettings> stochastic = Optional.of(settings).filter(each -> !each.deterministic());
        return switch (key) {
            case DETERMINISTIC -> settings.deterministic() ? Optional.of(Node.literal(true)) : Optional.empty();
            case SIMULATIONS -> stochastic.map(each -> Node.literal(each.simulations()));
            case SEED -> stochastic.map(each -> Node.literal(each.seed()));
            case BASE_YEAR -> settings.baseYear().map(Node::literal);
            case AVERAGE_YEARS -> settings.averageYears().map(Node::printed);
            case SELECTIVITY_YEARS -> settings.selectivityYears().map(Node::printed);
            case RECRUITMENT -> Optional.of(word(ForecastKey.RECRUITS, settings.recruitsFromModel()));
            case RECRUITMENT_YEARS -> settings.recruitmentYears().map(Node::printed);
            case F_NOISE -> stochastic.map(each -> Node.literal(each.fNoise()));
            case SCENARIOS -> Values.map(each(settings.scenarios(), ForecastTree::scenario));
            case CATCH_TABLE -> settings.catchTable().map(ForecastTree::catchTable);
            case STANDARD_GRAPHS -> settings.standardGraphs().map(ForecastTree::standardGraphs);
        };
    }

    private static Node scenario(List<YearTargets> years) {
        return Node.list(years.stream().map(ForecastTree::year).toList());
    }

    private static Node year(YearTargets year) {
        Map<String, Node> keys = new LinkedHashMap<>();
        year.total().ifPresent(total -> keys.putAll(target(total).entries()));
        Values.map(each(year.fleets(), ForecastTree::target)).ifPresent(node -> keys.put("fleets", node));
        return Node.map(keys);
    }

    private static Node target(Target target) {
        return Node.map(Map.of(target.kind().key(), Values.number(target.value())));
    }

    private static Node catchTable(CatchTableSettings table) {
        Map<String, Node> keys = new LinkedHashMap<>();
        keys.put("interim", scenario(table.interim()));
        keys.put("basis", word(ForecastKey.BASES, table.managementPlan()));
        table.tac().ifPresent(tac -> keys.put("tac", Values.number(tac)));
        keys.put("tacLimits", word(ForecastKey.TAC_KINDS, table.tacIsLandings()));
        table.previousAdvice().ifPresent(advice -> keys.put("previousAdvice", Values.number(advice)));
        Values.map(each(table.rows(), ForecastTree::year)).ifPresent(node -> keys.put("rows", node));
        return Node.map(keys);
    }

    private static Node standardGraphs(StandardGraphsSettings graphs) {
        Map<String, Node> keys = new LinkedHashMap<>();
        keys.put("stockCode", Node.of(graphs.stockCode()));
        keys.put("assessmentYear", Node.literal(graphs.assessmentYear()));
        keys.put("contactPerson", Node.of(graphs.contactPerson()));
        keys.put("stockCategory", Node.of(graphs.stockCategory()));
        keys.put("purpose", Node.of(graphs.purpose()));

        return Node.map(keys);
    }

    private static Node word(List<String> words, boolean second) {
        return Node.of(words.get(second ? 1 : 0));
    }

    private static <T> Map<String, Node> each(Map<String, T> values, Function<T, Node> write) {
        Map<String, Node> nodes = new LinkedHashMap<>();
        values.forEach((name, value) -> nodes.put(name, write.apply(value)));
        return nodes;
    }
}
