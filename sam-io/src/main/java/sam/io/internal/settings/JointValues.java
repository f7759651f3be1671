package sam.io.internal.settings;

import java.util.Optional;
import sam.api.Assessment;
import sam.api.Range;
import sam.api.data.Stock;
import sam.api.plugin.Catalogue;
import sam.api.settings.Choice;
import sam.api.settings.ForecastSettings;
import sam.api.settings.ModelKeys;
import sam.api.settings.Scope;
import sam.io.internal.tree.Node;

/** Reads and writes the values that a joint model's file has in common with a stock's. */
public final class JointValues {
    private final ChoiceBinder choices;
    private final SettingReader reader;

    /** A reader for stocks that have these years in common. Fleets go by the names and numbers in the first stock. */
    public JointValues(Catalogue catalogue, RelativePaths paths, Stock first, Range years) {
        choices = new ChoiceBinder(catalogue, first, paths);
        reader = new SettingReader(Scope.of(first, Optional.of(years), Optional.empty()), choices);
    }

    /** The years that a stock's model keeps of its data. */
    public static Range years(Assessment stock) {
        return stock.settings().scope(stock.stock()).years();
    }

    public Choice smoother(Node node) {
        if (node instanceof Node.Mapping && node.entries().containsKey(ChoiceBinder.SAME_AS)) {
            throw node.error("sameAs does not apply, since this belongs to no single stock");
        }
        if (node instanceof Node.Empty
                || (node instanceof Node.Mapping && !node.entries().containsKey(ComponentOptions.TYPE))) {
            throw node.expected("a smoother's name, or {type: name, ...} with its options");
        }
        return (Choice) choices.smoothing(null, node);
    }

    public ForecastSettings forecast(Node node) {
        return reader.read(ModelKeys.FORECAST.type(), node).orElseThrow();
    }

    /** With its default options spelled out. */
    public static Node node(Choice smoother, Catalogue catalogue) {
        return new ChoiceTree(catalogue, true).smoothing(smoother);
    }

    public static Node node(ForecastSettings forecast, Assessment first, Catalogue catalogue) {
        SettingWriter writer =
                new SettingWriter(first.settings().scope(first.stock()), new ChoiceTree(catalogue, true));
        return writer.write(ModelKeys.FORECAST.type(), Optional.of(forecast)).orElseThrow();
    }
}
