package sam.diagnostics.validation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import sam.api.AssessmentModel;
import sam.api.InputException;
import sam.api.Range;
import sam.api.result.Fit;
import sam.core.FittedModel;
import sam.core.Sam;
import sam.diagnostics.Batch;
import sam.diagnostics.Outcome;
import sam.diagnostics.internal.StockGroup;

/** The folds of one or more models of a stock, and their scores. */
public final class Validation {
    /** Where the search of each fold begins. */
    public enum Start {
        /** At the fit to all the data. */
        WARM,
        /** At the default starts, so that the left-out year has no say in which optimum is found. */
        COLD
    }

    private final Map<String, List<Fold>> folds;

    Validation(Map<String, List<Fold>> folds) {
        this.folds = Collections.unmodifiableMap(new LinkedHashMap<>(folds));
    }

    /**
     * Refits each model once for each of the scheme's years. A fold that fails is recorded, and the others go on.
     *
     * @param models fits to all the data by name, in order. The folds start from them; they need not have converged
     * @param seed for the draws of the conditional catch prediction
     * @throws InputException if the models have no observation in common in those years
     */
    public static Validation run(Map<String, Fit> models, Scheme scheme, long seed, Batch batch) {
        return of(whole(models), scheme, seed, batch);
    }

    /**
     * The same for models of one or more stocks. A fold leaves a year out of all the stocks. Their fleets are named as in {@link
     * AssessmentModel#qualified}, and numbered one stock after another.
     */
    public static Validation of(Map<String, FittedModel> models, Scheme scheme, long seed, Batch batch) {
        return of(models, scheme, years(models, scheme), seed, batch);
    }

    /** Those of a scheme's years that all the models can predict. */
    public static List<Integer> years(Map<String, FittedModel> models, Scheme scheme) {
        List<Range> spans = models.values().stream()
                .map(fit -> StockGroup.of(fit).whole().years())
                .toList();
        return scheme.folds(spans.get(0)).stream()
                .filter(year -> spans.stream().allMatch(span -> canPredict(span, year)))
                .toList();
    }

    /**
     * The same for chosen years.
     *
     * @throws InputException also if a year is not among every model's years after its first
     */
    public static Validation run(Map<String, Fit> models, Scheme scheme, List<Integer> years, long seed, Batch batch) {
        return of(whole(models), scheme, years, seed, batch);
    }

    /** The same for models of one or more stocks. */
    public static Validation of(
            Map<String, FittedModel> models, Scheme scheme, List<Integer> years, long seed, Batch batch) {
        return of(models, scheme, years, Start.WARM, seed, batch);
    }

    /** The same, with a choice of where the folds start. */
    public static Validation of(
            Map<String, FittedModel> models, Scheme scheme, List<Integer> years, Start start, long seed, Batch batch) {
        List<Integer> ordered = years.stream().distinct().sorted().toList();
        check(models, ordered);
        Map<String, List<Fold>> folds = new LinkedHashMap<>();
        models.forEach((name, parent) -> {
            HeldOutData targets = new HeldOutData(parent);
            List<Outcome> outcomes = batch.run(
                    scheme.label() + " of " + name,
                    ordered + " " + seed + " " + start,
                    ordered.size(),
                    new Folds(parent, scheme, ordered, start, seed));
            folds.put(
                    name,
                    IntStream.range(0, ordered.size())
                            .mapToObj(i -> targets.fold(ordered.get(i), outcomes.get(i)))
                            .toList());
        });
        return new Validation(folds);
    }

    /** Each model's folds, by year. */
    public Map<String, List<Fold>> folds() {
        return folds;
    }

    /** The years in which every model's fold converged. */
    public List<Integer> comparedYears() {
        List<Fold> all = folds.values().stream().flatMap(List::stream).toList();
        return all.stream()
                .map(Fold::year)
                .distinct()
                .filter(year -> all.stream().allMatch(fold -> fold.year() != year || fold.converged()))
                .toList();
    }

    /** By part, fleet and model, over the observations that every model predicts. A part's only fleet has no rows of its own. */
    public List<Score> scores() {
        return new Scoring(folds).scores();
    }

    private static Map<String, FittedModel> whole(Map<String, Fit> fits) {
        Map<String, FittedModel> models = new LinkedHashMap<>();
        fits.forEach((name, fit) -> models.put(name, FittedModel.alone(fit)));
        return models;
    }

    private static boolean canPredict(Range years, int year) {
        return year > years.first() && year <= years.last();
    }

    private static void check(Map<String, FittedModel> models, List<Integer> years) {
        List<Set<Prediction.Subject>> subjects = new ArrayList<>();
        models.forEach((name, fit) -> {
            HeldOutData targets = new HeldOutData(fit);
            Set<Prediction.Subject> own = new HashSet<>();
            for (int year : years) {
                if (!canPredict(targets.years(), year)) {
                    throw new InputException(name + " cannot predict " + year + ": its years are " + targets.years()
                            + ", and the first is never left out");
                }
                targets.fold(year, Outcome.failed("not run")).predictions().forEach(each -> own.add(each.subject()));
            }
            subjects.add(own);
        });
        if (subjects.get(0).stream().noneMatch(each -> subjects.stream().allMatch(own -> own.contains(each)))) {
            throw new InputException(
                    models.size() == 1
                            ? "there is no observation to predict in the years " + years
                            : "the models have no observation in common to predict; they must be of one stock, with the same names for its fleets");
        }
    }

    private record Folds(FittedModel parent, Scheme scheme, List<Integer> years, Start start, long seed)
            implements Batch.Task {
        @Override
        public Batch.Job prepare(Sam shared) {
            HeldOutData targets = new HeldOutData(parent);
            return (index, sam) -> {
                AssessmentModel training = Training.of(parent, scheme, years.get(index), sam);
                FittedModel refit = start == Start.COLD || training.jitteredStarts() > 0
                        ? sam.fit(training)
                        : sam.refit(parent, training);
                return targets.predict(refit, scheme, years.get(index), seed).withWarnings(refit, parent);
            };
        }
    }
}
