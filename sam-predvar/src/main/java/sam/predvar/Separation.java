package sam.predvar;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import sam.api.InputException;
import sam.api.observation.ObservationVariance;
import sam.api.settings.Choice;
import sam.api.settings.Smoothing;
import sam.api.smoothing.Basis;

/** Finds whether one curve over a fleet's ages is the same model as two curves over two parts of them. */
final class Separation {
    /** One coefficient's effect at each age where it has one. */
    private record Column(Map<Integer, Double> effects, String label) {}

    private Separation() {}

    static boolean keepsTheModel(
            Smoothing smoothing, List<Integer> linked, List<Integer> plain, ObservationVariance.Context context) {
        if (!(smoothing instanceof Choice)) {
            return false;
        }
        List<Integer> ages = context.ages();
        Basis whole = context.basis(PredictionLink.ALPHA, smoothing, ages);
        boolean tied = columns(whole, ages, ages).stream()
                .anyMatch(column -> column.label().isEmpty()
                        && !linked.containsAll(column.effects().keySet())
                        && !plain.containsAll(column.effects().keySet()));
        if (tied || !whole.penalties().isEmpty()) {
            return false;
        }
        try {
            return isPart(context.basis(PredictionLink.ALPHA, smoothing, linked), linked, whole, ages)
                    && isPart(context.basis(ObservationVariance.Context.SD, smoothing, plain), plain, whole, ages);
        } catch (InputException writtenForAllAges) {
            return false;
        }
    }

    private static boolean isPart(Basis part, List<Integer> partAges, Basis whole, List<Integer> ages) {
        return part.penalties().isEmpty()
                && part.isLatent() == whole.isLatent()
                && columns(part, partAges, partAges).equals(columns(whole, ages, partAges))
                && part.offset()
                        .equals(partAges.stream()
                                .map(age -> whole.offset().get(ages.indexOf(age)))
                                .toList());
    }

    /** The columns that bear on the kept ages, cut to those. */
    private static List<Column> columns(Basis basis, List<Integer> ages, List<Integer> kept) {
        List<Column> columns = new ArrayList<>();
        for (int j = 0; j < basis.design().columns(); j++) {
            Map<Integer, Double> effects = new HashMap<>();
            for (int age : kept) {
                double effect = basis.design().get(ages.indexOf(age), j);
                if (effect != 0) {
                    effects.put(age, effect);
                }
            }
            if (!effects.isEmpty()) {
                columns.add(new Column(effects, basis.shared().get(j)));
            }
        }
        return columns;
    }
}
