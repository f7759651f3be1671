package sam.core.internal.fit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import sam.api.Assessment;
import sam.api.AssessmentModel;
import sam.autodiff.Optimum;
import sam.core.Rival;
import sam.core.internal.joint.StatedModel;
import sam.core.projection.RandomStreams;

/**
 * The best of the ordinary search and the jittered starts that a model asks for. They are the first of a jitter with the default seed and sd.
 *
 * @param warning of any rivals to the best
 */
record JitteredSearch(Optimum best, Optional<String> warning) {
    private static final double SD = 0.25;
    private static final double SAME = 1e-3;

    static JitteredSearch after(Optimum ordinary, StatedModel model, Compiled compiled, int threads) {
        Optimum best = ordinary;
        List<Rival.End> ends = new ArrayList<>();
        add(ordinary, model, ends);
        for (int start = 0; start < model.assessment().jitteredStarts(); start++) {
            RandomGenerator random = RandomStreams.ofJob(0, start);
            Optimum end = compiled.displaced(() -> SD * random.nextGaussian(), threads);
            add(end, model, ends);
            if (converged(end, model)) {
                // A stock that has run away may have a lower objective than any that has not.
                best = best.failure().isEmpty() && !converged(best, model) ? end : best.orBetter(end);
            }
        }
        if (!converged(best, model)) {
            return new JitteredSearch(best, Optional.empty());
        }
        Rival.End chosen = end(best, model);
        return new JitteredSearch(
                best,
                Rival.warning(ends.stream()
                        .flatMap(other -> Rival.of(chosen, other).stream())
                        .toList()));
    }

    /** The model with this search's warning in place of any earlier one's, so that a saved result keeps it. */
    AssessmentModel warned(AssessmentModel model) {
        return model.withEach((name, own) -> new Assessment(
                own.stock(),
                own.settings(),
                Stream.concat(
                                own.warnings().stream().filter(text -> !text.startsWith(Rival.WARNING)),
                                warning.filter(text -> own.equals(model.first())).stream())
                        .toList(),
                own.imported()));
    }

    /** An end at which a stock's size has run off with parameters at a boundary is no optimum to choose. */
    private static boolean converged(Optimum optimum, StatedModel model) {
        return optimum.failure().isEmpty()
                && model.stocks().values().stream()
                        .noneMatch(stock -> Double.isNaN(optimum.sd(WeakParameters.size(stock))));
    }

    private static void add(Optimum optimum, StatedModel model, List<Rival.End> ends) {
        if (converged(optimum, model)) {
            Rival.End end = end(optimum, model);
            if (ends.stream()
                    .noneMatch(known -> Math.abs(known.objective() - end.objective()) < SAME
                            && Rival.of(known, end).isEmpty())) {
                ends.add(end);
            }
        }
    }

    private static Rival.End end(Optimum optimum, StatedModel model) {
        Map<String, SortedMap<Integer, Double>> ssb = new LinkedHashMap<>();
        model.stocks().forEach((name, stock) -> {
            SortedMap<Integer, Double> own = new TreeMap<>();
            stock.years().forEach(year -> own.put(year.year(), optimum.value(year.ssb())));
            ssb.put(name, own);
        });
        return new Rival.End(optimum.objective(), ssb);
    }
}
