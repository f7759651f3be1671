package sam.diagnostics.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import sam.api.AssessmentModel;
import sam.api.InputException;
import sam.api.Range;
import sam.api.plugin.Catalogue;
import sam.api.plugin.ExtensionPoint;
import sam.api.result.Fit;
import sam.core.FittedModel;
import sam.core.Sam;
import sam.diagnostics.Batch;
import sam.diagnostics.Outcome;

/**
 * Chooses a model by the log score of forward validation. The search is greedy: it takes one setting at a time, and
 * adopts the option that gains most, provided that it gains more than its standard error, fails in no more folds, and
 * converges on all the data.
 *
 * <p>Every fold is fitted from the default starts, so that not even a start comes from the years that it predicts.
 */
public final class ModelSearch {
    /** The names in the result of {@link #validate}. */
    public static final String GIVEN = "given";

    public static final String SELECTED = "selected";

    /** A gain this small is the optimiser's rounding, between two statements of one model. */
    private static final double NEGLIGIBLE = 1e-4;

    /** A model, as the changes that lead to it from the given one. */
    private record Candidate(String changes, List<SearchStep.Option> options) {
        Candidate with(SearchStep step, SearchStep.Option option) {
            return new Candidate(
                    changes + step.name() + ": " + option.name() + "; ",
                    Stream.concat(options.stream(), Stream.of(option)).toList());
        }

        AssessmentModel from(AssessmentModel given, Catalogue catalogue) {
            AssessmentModel model = given;
            for (SearchStep.Option option : options) {
                model = option.applyTo(model, catalogue).orElse(model);
            }
            return model;
        }
    }

    private record Job(String changes, int year) {}

    private record Search(Candidate winner, Selection selection) {}

    private final Candidate given;
    private final FittedModel fit;
    private final HeldOutData targets;
    private final SearchSpace space;
    private final Batch batch;
    private final Catalogue catalogue;
    private final Map<Job, Fold> done = new HashMap<>();

    private ModelSearch(FittedModel fit, SearchSpace space, Batch batch) {
        this.fit = fit;
        targets = new HeldOutData(fit);
        this.space = space;
        given = new Candidate("", List.of());
        this.batch = batch;
        catalogue = batch.sam().catalogue();
        space.smoothers().forEach(name -> catalogue.find(ExtensionPoint.AGE_SMOOTHER, name, ""));
        space.variances().forEach(name -> catalogue.find(ExtensionPoint.OBSERVATION_VARIANCE, name, ""));
    }

    /**
     * Searches from a model.
     *
     * @param fit gives the model and its observations; it need not have converged
     * @throws InputException if a component is unknown, or the model has too few years
     */
    public static Selection select(Fit fit, SearchSpace space, Batch batch) {
        return select(FittedModel.alone(fit), space, batch);
    }

    /** The same for one or more stocks. Each change is made in all of them. */
    public static Selection select(FittedModel fit, SearchSpace space, Batch batch) {
        ModelSearch search = new ModelSearch(fit, space, batch);
        return search.search(
                        search.targets.years(),
                        candidate -> batch.sam().fit(search.model(candidate)).converged())
                .selection();
    }

    /**
     * The forward validation of the search itself, beside that of the given model. Each year is predicted by the winner of
     * a search that saw only the years before it.
     */
    public static Validation validate(Fit fit, SearchSpace space, Batch batch) {
        return validate(FittedModel.alone(fit), space, batch);
    }

    /** The same for one or more stocks. */
    public static Validation validate(FittedModel fit, SearchSpace space, Batch batch) {
        ModelSearch search = new ModelSearch(fit, space, batch);
        Range all = search.targets.years();
        List<Fold> selected = new ArrayList<>();
        List<Integer> years = Scheme.FORWARD.folds(all);
        for (int year : years) {
            Function<Candidate, Fold> test =
                    candidate -> search.folds(candidate, List.of(year)).get(0);
            Search earlier = search.search(
                    new Range(all.first(), year - 1),
                    candidate -> test.apply(candidate).converged());
            selected.add(test.apply(earlier.winner()));
        }
        Map<String, List<Fold>> folds = new LinkedHashMap<>();
        folds.put(GIVEN, search.folds(search.given, years));
        folds.put(SELECTED, selected);
        return new Validation(folds);
    }

    private Search search(Range known, Predicate<Candidate> converges) {
        List<Integer> third = Scheme.FORWARD.folds(known);
        if (third.size() < SearchSpace.LEAST_FOLDS) {
            throw new InputException(
                    "the years " + known + " are too few to choose a model: it takes " + 3 * SearchSpace.LEAST_FOLDS);
        }
        List<Integer> years = third.subList(Math.max(0, third.size() - space.folds()), third.size());
        List<SearchStep> steps = SearchStep.of(space, catalogue);
        List<Trial> trials = new ArrayList<>();
        Candidate best = given;
        for (SearchStep step : steps) {
            Map<String, Candidate> options = options(step, best);
            String task = "step " + (steps.indexOf(step) + 1) + " of " + steps.size() + ", " + step.name();
            run(task, Stream.concat(Stream.of(best), options.values().stream()).toList(), years);
            List<Trial> judged = judge(step, folds(best, years), options, years, converges);
            trials.addAll(judged);
            best = judged.stream()
                    .filter(Trial::adopted)
                    .findFirst()
                    .map(trial -> options.get(trial.option()))
                    .orElse(best);
        }
        return new Search(best, new Selection(model(best), years, trials));
    }

    private Map<String, Candidate> options(SearchStep step, Candidate best) {
        Map<String, Candidate> options = new LinkedHashMap<>();
        for (SearchStep.Option option : step.options()) {
            if (option.applyTo(model(best), catalogue).isPresent()) {
                options.put(option.name(), best.with(step, option));
            }
        }
        return options;
    }

    private AssessmentModel model(Candidate candidate) {
        return candidate.from(fit.model(), catalogue);
    }

    /** The trials of one step, the greatest gain first. */
    private List<Trial> judge(
            SearchStep step,
            List<Fold> before,
            Map<String, Candidate> options,
            List<Integer> years,
            Predicate<Candidate> converges) {
        record Tested(String option, Candidate candidate, List<Fold> folds, Gain gain) {}
        List<Tested> all = new ArrayList<>();
        options.forEach((option, candidate) -> {
            List<Fold> folds = folds(candidate, years);
            all.add(new Tested(option, candidate, folds, Gain.of(before, folds)));
        });
        all.sort(Comparator.comparingDouble(each -> -each.gain().value()));
        List<Trial> trials = new ArrayList<>();
        for (Tested each : all) {
            Optional<String> objection = objection(before, each.folds(), each.gain())
                    .or(() -> trials.stream()
                            .filter(Trial::adopted)
                            .findFirst()
                            .map(better -> better.option() + " gains more"))
                    .or(() -> converges.test(each.candidate())
                            ? Optional.empty()
                            : Optional.of("it does not converge on all the data"));
            trials.add(new Trial(
                    step.name(),
                    each.option(),
                    converged(each.folds()),
                    each.gain().value(),
                    each.gain().standardError(),
                    objection.isEmpty(),
                    objection.orElse("it gains more than its standard error"),
                    each.folds().stream()
                            .flatMap(fold -> fold.failure().map(why -> fold.year() + ": " + why).stream())
                            .findFirst(),
                    each.folds().stream()
                            .flatMap(fold -> fold.warnings().stream())
                            .distinct()
                            .toList()));
        }
        return trials;
    }

    private static Optional<String> objection(List<Fold> before, List<Fold> after, Gain gain) {
        if (converged(after) < converged(before)) {
            return Optional.of("more of its folds fail");
        }
        if (Double.isNaN(gain.standardError())) {
            return Optional.of("too few folds can be compared");
        }
        if (gain.value() <= Math.max(NEGLIGIBLE, gain.standardError())) {
            return Optional.of(
                    gain.value() <= NEGLIGIBLE ? "it predicts no better" : "its gain is within its standard error");
        }
        return Optional.empty();
    }

    private static int converged(List<Fold> folds) {
        return (int) folds.stream().filter(Fold::converged).count();
    }

    private List<Fold> folds(Candidate candidate, List<Integer> years) {
        run(Scheme.FORWARD.label(), List.of(candidate), years);
        return years.stream()
                .map(year -> Objects.requireNonNull(done.get(new Job(candidate.changes(), year))))
                .toList();
    }

    /** Runs the folds that have not been run before. */
    private void run(String task, List<Candidate> candidates, List<Integer> years) {
        List<Job> jobs = new ArrayList<>();
        List<Candidate> models = new ArrayList<>();
        for (Candidate candidate : candidates) {
            for (int year : years) {
                Job job = new Job(candidate.changes(), year);
                if (!done.containsKey(job)) {
                    jobs.add(job);
                    models.add(candidate);
                }
            }
        }
        if (jobs.isEmpty()) {
            return;
        }
        List<Outcome> outcomes = batch.run(task, jobs.toString(), jobs.size(), new Folds(fit, models, jobs));
        for (int i = 0; i < jobs.size(); i++) {
            done.put(jobs.get(i), targets.fold(jobs.get(i).year(), outcomes.get(i)));
        }
    }

    private record Folds(FittedModel fit, List<Candidate> models, List<Job> jobs) implements Batch.Task {
        @Override
        public Batch.Job prepare(Sam shared) {
            HeldOutData targets = new HeldOutData(fit);
            return (index, sam) -> {
                int year = jobs.get(index).year();
                FittedModel refit =
                        sam.fit(models.get(index).from(Training.of(fit, Scheme.FORWARD, year, sam), sam.catalogue()));
                return targets.predict(refit, Scheme.FORWARD, year, 0).withWarnings(refit, fit);
            };
        }
    }
}
