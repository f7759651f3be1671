package sam.bench;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import sam.api.Assessment;
import sam.api.result.Fit;
import sam.api.settings.ModelSettings;
import sam.bench.FigureTable.Column;
import sam.bench.mixing.Recovery;
import sam.core.Sam;
import sam.diagnostics.Batch;
import sam.diagnostics.validation.ModelSearch;
import sam.diagnostics.validation.Scheme;
import sam.diagnostics.validation.Score;
import sam.diagnostics.validation.SearchSpace;
import sam.diagnostics.validation.Validation;
import sam.io.ModelFiles;

/** The validation studies of the papers, on the reference cases. Each finished fold is kept, so a study can be resumed. */
final class Studies {
    /** The stocks with which the papers' studies are repeated. */
    static final List<String> STOCKS = List.of(
            "baltic-cod",
            "baltic-plaice",
            "faroe-ling",
            "arctic-cod",
            "arctic-saithe",
            "north-sea-plaice",
            "north-sea-whiting",
            "kattegat-sole",
            "blue-whiting");

    private static final String OFFICIAL = "official";
    private static final List<String> SMOOTHERS = List.of("cubic-regression", "b-spline", "free");

    enum Study {
        SPLINES,
        ALDRIN,
        SELECT,
        MIXING
    }

    private final Sam sam;
    private final PrintWriter out;
    private final PrintWriter err;
    private final List<ReferenceCase> cases;
    private final Path journal;

    Studies(Sam sam, PrintWriter out, PrintWriter err, List<ReferenceCase> cases, Path journal) {
        this.sam = sam;
        this.out = out;
        this.err = err;
        this.cases = cases;
        this.journal = journal;
    }

    void run(Study study) {
        switch (study) {
            case SPLINES -> splines();
            case ALDRIN -> aldrin();
            case SELECT -> select();
            case MIXING -> Recovery.print(out, sam);
        }
    }

    /** Vandeskog et al.: the official age groups against two splines and a value for each age. */
    private void splines() {
        Map<Scheme, Map<String, Validation>> results = new EnumMap<>(Scheme.class);
        for (ReferenceCase stock : cases) {
            Map<String, Assessment> models = new LinkedHashMap<>();
            models.put(OFFICIAL, official(stock));
            SMOOTHERS.forEach(name -> models.put(name, ModelFiles.read(stock.model(), sam.catalogue(), name)));
            Map<String, Fit> fits = fit(stock, models);
            for (Scheme scheme : Scheme.values()) {
                results.computeIfAbsent(scheme, unused -> new LinkedHashMap<>())
                        .put(stock.name(), validate(stock, fits, scheme));
            }
        }
        new StudyTables(out, results.values()).convergence("Converged folds, of both schemes");
        results.forEach((scheme, stocks) -> {
            StudyTables tables = new StudyTables(out, List.of(stocks));
            for (Score.Part part : Score.Part.values()) {
                if (scheme == Scheme.FORWARD || part != Score.Part.CONDITIONAL_CATCH) {
                    tables.scores(
                            scheme.label() + ", " + part.label() + ": RMSE over the official model's",
                            SMOOTHERS.stream()
                                    .map(name ->
                                            new StudyTables.Figure(Column.share(name), name, part, Score::relativeRmse))
                                    .toList());
                }
            }
        });
    }

    /** Aldrin et al.: the process error at the year's end (S) or within it (M), and then mean-unbiased observations (Mu). */
    private void aldrin() {
        Map<String, Validation> results = new LinkedHashMap<>();
        for (ReferenceCase stock : cases) {
            Assessment official = official(stock);
            ModelSettings.Builder settings = official.settings().toBuilder().withinYearSurvival(true);
            Map<String, Assessment> models = new LinkedHashMap<>();
            models.put(OFFICIAL, official);
            models.put("M", new Assessment(official.stock(), settings.build()));
            models.put(
                    "Mu",
                    new Assessment(official.stock(), settings.meanUnbiased(true).build()));
            results.put(stock.name(), validate(stock, fit(stock, models), Scheme.CROSS));
        }
        StudyTables tables = new StudyTables(out, List.of(results));
        tables.convergence("Converged folds of cross-validation; S is the official model");
        for (Score.Part part : List.of(Score.Part.CATCH, Score.Part.SURVEYS)) {
            List<StudyTables.Figure> figures = new ArrayList<>();
            Stream.of("M", "Mu")
                    .forEach(name -> figures.add(
                            new StudyTables.Figure(Column.share(name + " at age"), name, part, Score::relativeRmse)));
            Stream.of("M", "Mu")
                    .forEach(name -> figures.add(new StudyTables.Figure(
                            Column.share(name + " sums"), name, part, Score::relativeTotalRmse)));
            Stream.of(OFFICIAL, "M", "Mu")
                    .forEach(name -> figures.add(new StudyTables.Figure(
                            new Column("bias " + (name.equals(OFFICIAL) ? "S" : name) + " (%)", 1, false),
                            name,
                            part,
                            score -> 100 * score.bias())));
            tables.scores("cross-validation, " + part.label() + ": RMSE over that of S, and bias", figures);
        }
    }

    /** The official model against the one that a search chooses anew for each year, from the years before it. */
    private void select() {
        Map<String, Validation> results = new LinkedHashMap<>();
        for (ReferenceCase stock : cases) {
            long start = System.nanoTime();
            Validation validation = ModelSearch.validate(sam.fit(official(stock)), SearchSpace.STANDARD, batch(stock));
            report(stock, Scheme.FORWARD, validation, start);
            results.put(stock.name(), validation);
        }
        StudyTables tables = new StudyTables(out, List.of(results));
        tables.convergence("Converged folds of forward validation; the given model is the official one");
        List<StudyTables.Figure> figures = new ArrayList<>();
        for (Score.Part part : Score.Part.values()) {
            figures.add(new StudyTables.Figure(
                    Column.share(part.label()), ModelSearch.SELECTED, part, Score::relativeRmse));
        }
        for (Score.Part part : List.of(Score.Part.CATCH, Score.Part.SURVEYS)) {
            Stream.of(ModelSearch.GIVEN, ModelSearch.SELECTED)
                    .forEach(model -> figures.add(new StudyTables.Figure(
                            new Column(part.label() + " score, " + model, 3, false), model, part, Score::logScore)));
        }
        tables.scores("forward validation of sam select: RMSE over the official model's, and log scores", figures);
    }

    private Assessment official(ReferenceCase stock) {
        return ModelFiles.read(stock.model(), sam.catalogue());
    }

    private Map<String, Fit> fit(ReferenceCase stock, Map<String, Assessment> models) {
        Map<String, Fit> fits = new LinkedHashMap<>();
        models.forEach((name, assessment) -> {
            Fit fit = sam.fit(assessment);
            fit.failure().ifPresent(why -> err.println("FAILED " + stock.name() + ", " + name + ", all data: " + why));
            fits.put(name, fit);
        });
        return fits;
    }

    /** A model's name says how it follows from the official one, so that one's fingerprint serves them all. */
    private Batch batch(ReferenceCase stock) {
        return Batch.of(sam)
                .withJournal(
                        journal.resolve(stock.name()),
                        ModelFiles.fingerprint(List.of(official(stock)), sam.catalogue()));
    }

    private Validation validate(ReferenceCase stock, Map<String, Fit> fits, Scheme scheme) {
        long start = System.nanoTime();
        Validation validation = Validation.run(fits, scheme, 0, batch(stock));
        report(stock, scheme, validation, start);
        return validation;
    }

    private void report(ReferenceCase stock, Scheme scheme, Validation validation, long start) {
        validation
                .folds()
                .forEach((model, folds) -> folds.forEach(fold -> fold.failure()
                        .ifPresent(why -> err.println("FAILED " + stock.name() + ", " + model + ", " + scheme.label()
                                + ", " + fold.year() + ": " + why))));
        err.printf(
                Locale.ROOT,
                "%s, %s (stock %d of %d): %.0f s%n",
                stock.name(),
                scheme.label(),
                cases.indexOf(stock) + 1,
                cases.size(),
                (System.nanoTime() - start) / 1e9);
        err.flush();
    }
}
