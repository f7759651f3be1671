package sam.report;

import static sam.report.Wording.count;
import static sam.report.Wording.fixed;
import static sam.report.Wording.listed;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sam.report.Verdict.Finding;
import sam.report.Verdict.Level;
import sam.report.Verdict.Topic;

/** Gathers the verdict on any kind of result. */
record Findings(StoredResult result, Labels labels) {
    private static final int WARNINGS_SHOWN = 4;
    private static final int RULES_SHOWN = 8;
    private static final double ACCEPTED_RISK = 0.05;
    private static final String WARNINGS = "-warnings.csv";
    private static final String ACROSS_STOCKS = "scores-across-stocks.csv";
    private static final String RELATIVE_RMSE = "relative_rmse";

    /** The file that shows that a diagnostic was run, and its name. */
    private static final List<Map.Entry<String, String>> DIAGNOSTICS = List.of(
            Map.entry("mohn.csv", "retrospective"),
            Map.entry("residuals.csv", "residuals"),
            Map.entry("leaveout-fleets.csv", "leave-out"),
            Map.entry("jitter.csv", "jitter"));

    Verdict verdict() {
        Stream<Finding> others = Stream.of(
                        new DiagnosticFindings(result, labels).all(),
                        new PosteriorFindings(result).all(),
                        fmsy(),
                        comparison(),
                        ensemble(),
                        validation(),
                        harvestRules(),
                        targetSearch(),
                        warnings(),
                        notRun())
                .flatMap(List::stream)
                .sorted(Comparator.comparing(Finding::level));
        return new Verdict(
                StockStatus.of(result, labels),
                Stream.concat(convergence().stream(), others).toList());
    }

    private Optional<Finding> convergence() {
        JsonNode record = result.record();
        String objective = "objective " + fixed(result.number("objective"), 2);
        if (result.failed()) {
            String cause = Wording.capital(record.path("failure").asText(""));
            return convergence(
                    Level.FAILED, "The fit did not converge, and its estimates must not be used. " + cause + ".");
        }
        if (result.converged()) {
            List<String> facts = new ArrayList<>(List.of(objective));
            if (record.hasNonNull("parameters")) {
                facts.add(count(record.path("parameters").asInt(), "parameter"));
            }
            if (record.hasNonNull("aic")) {
                facts.add("AIC " + fixed(result.number("aic"), 1));
            }
            if (record.hasNonNull("maxGradient")) {
                facts.add("largest gradient " + Wording.brief(result.number("maxGradient")));
            }
            return convergence(Level.PASSED, "The fit converged: " + String.join(", ", facts) + ".");
        }
        if (record.has("runs")) {
            return convergence(
                    Level.NOTE,
                    count(record.path("runs").asInt(), "data set") + ", simulated with seed "
                            + record.path("seed").asText()
                            + " from a fit with " + objective + ". "
                            + (record.path("keepStates").asBoolean()
                                    ? "The stock is the estimated one, and only the observations are new."
                                    : "Each has a new stock and new observations."));
        }
        return studyConvergence();
    }

    private Optional<Finding> studyConvergence() {
        List<Row> models = result.rows("compare.csv");
        List<String> lost = IntStream.range(0, models.size())
                .filter(i -> !models.get(i).converged())
                .mapToObj(labels.models()::get)
                .toList();
        if (!lost.isEmpty()) {
            return convergence(
                    Level.FAILED,
                    "These models did not converge, and are left out of the figures: " + listed(lost) + ".");
        }
        List<Row> fits = Stream.concat(models.stream(), result.rows("folds.csv").stream())
                .toList();
        return !fits.isEmpty() && fits.stream().allMatch(Row::converged)
                ? convergence(Level.PASSED, "All " + fits.size() + " fits converged.")
                : Optional.empty();
    }

    private static Optional<Finding> convergence(Level level, String text) {
        return Optional.of(new Finding(Topic.CONVERGENCE, level, text));
    }

    /** The standard graphs draw the estimated Fmsy, so a doubt about it belongs above them. */
    private List<Finding> fmsy() {
        return result.rows("refpoints.csv").stream()
                .filter(row -> row.is("name", "Fmsy") && row.has("fbar") && !row.is("note", ""))
                .map(row ->
                        "The estimated Fmsy is " + Wording.brief(row.number("fbar")) + ": " + row.text("note") + ".")
                .map(text -> new Finding(Topic.REFERENCE_POINTS, Level.CHECK, text))
                .toList();
    }

    private List<Finding> ensemble() {
        List<Row> models = result.rows("ensemble.csv");
        if (models.isEmpty()) {
            return List.of();
        }
        List<String> each = models.stream()
                .map(row -> row.text("model") + " " + fixed(100 * row.number("weight"), 0) + "% (SSB "
                        + Wording.brief(row.number("ssb")) + " in " + row.year() + ")")
                .toList();
        return List.of(new Finding(
                Topic.COMPARISON,
                Level.NOTE,
                "This is an ensemble, whose limits include the spread between its models. Their weights are "
                        + models.get(0).text("basis") + ": " + listed(each) + "."));
    }

    private List<Finding> comparison() {
        List<String> texts = new ArrayList<>();
        for (Map.Entry<String, String> ages :
                List.of(Map.entry("fbar_ages", "Fbar"), Map.entry("recruitment_age", "recruitment"))) {
            if (!result.rows("compare.csv").isEmpty()
                    && labels.agreed(ages.getKey()).isEmpty()) {
                texts.add("The models have " + ages.getValue()
                        + " at different ages, so its lines are not of the same thing.");
            }
        }
        if (labels.givenUnits().stream().filter(Optional::isPresent).count() > 1) {
            texts.add("The models give different units, and their amounts are drawn as they are.");
        }
        return texts.stream()
                .map(text -> new Finding(Topic.COMPARISON, Level.CHECK, text))
                .toList();
    }

    private List<Finding> validation() {
        if (result.files().containsKey(ACROSS_STOCKS)) {
            return Row.groups(result.rows(ACROSS_STOCKS), row -> row.text("variant")).values().stream()
                    .map(own -> "Across the stocks, " + own.get(0).text("variant")
                            + " has a lower prediction error than the first model in "
                            + listed(own.stream()
                                    .map(row -> row.text("better") + " of " + row.text("stocks") + " for the "
                                            + row.text("data"))
                                    .toList())
                            + ".")
                    .map(text -> new Finding(Topic.VALIDATION, Level.NOTE, text))
                    .toList();
        }
        List<Row> scores = result.rows("scores.csv").stream()
                .filter(row -> row.is("fleet_name", "") && row.has(RELATIVE_RMSE))
                .toList();
        List<String> best = Row.groups(scores, row -> row.text("data")).values().stream()
                .filter(models -> models.size() > 1)
                .map(this::best)
                .toList();
        if (best.isEmpty()) {
            return List.of();
        }
        String text = "Over " + count((int) scores.get(0).number("compared"), "held-out year")
                + ", the lowest prediction error is that of " + listed(best) + ".";
        return List.of(new Finding(Topic.VALIDATION, Level.NOTE, text));
    }

    /** ICES calls a rule precautionary if no year's risk is above 5%. */
    private List<Finding> harvestRules() {
        Map<String, List<Row>> rules = Row.groups(result.rows("mse.csv"), row -> row.text("rule"));
        if (rules.isEmpty()) {
            return List.of();
        }
        Function<Predicate<Row>, List<String>> always = test -> rules.keySet().stream()
                .filter(rule -> rules.getOrDefault(rule, List.of()).stream().allMatch(test))
                .toList();
        List<String> safe =
                always.apply(row -> row.number("risk") <= ACCEPTED_RISK && row.number("lost_replicates") == 0);
        List<String> unsure = new ArrayList<>(safe);
        unsure.removeAll(always.apply(row -> row.number("risk_high") <= ACCEPTED_RISK));
        String limit = "the risk of SSB below Blim at or under 5% in every period";
        if (safe.isEmpty()) {
            return List.of(new Finding(
                    Topic.HARVEST_RULES,
                    Level.CHECK,
                    "No harvest rule is precautionary: none keeps " + limit + " with no replicate lost."));
        }
        String doubt = unsure.isEmpty()
                ? ""
                : " The replicates are too few to be sure of "
                        + (unsure.size() == safe.size() ? "this" : count(unsure.size(), "rule") + " among them") + ".";
        String text = safe.size() + " of " + count(rules.size(), "harvest rule") + (safe.size() == 1 ? " is" : " are")
                + " precautionary, with " + limit;
        return List.of(
                safe.size() > RULES_SHOWN
                        ? new Finding(Topic.HARVEST_RULES, Level.NOTE, text + "." + doubt, safe)
                        : new Finding(Topic.HARVEST_RULES, Level.NOTE, text + ": " + listed(safe) + "." + doubt));
    }

    private List<Finding> targetSearch() {
        List<Row> trials = result.rows("mse-search.csv");
        if (trials.isEmpty()) {
            return List.of();
        }
        String rule = trials.get(0).text("rule");
        return List.of(trials.stream()
                .filter(row -> row.is("highest", "true"))
                .findFirst()
                .map(row -> new Finding(
                        Topic.HARVEST_RULES,
                        Level.NOTE,
                        "The highest precautionary target F under " + rule + " is "
                                + (row.equals(trials.get(trials.size() - 1)) ? "at least " : "") + row.text("f")
                                + ", with a risk of " + fixed(100 * row.number("risk"), 1) + "% ("
                                + fixed(100 * row.number("risk_low"), 1) + "% to "
                                + fixed(100 * row.number("risk_high"), 1) + "%) in the period " + row.text("period")
                                + "."))
                .orElse(new Finding(
                        Topic.HARVEST_RULES,
                        Level.CHECK,
                        "No target F under " + rule + " is precautionary, down to "
                                + trials.get(0).text("f") + ".")));
    }

    private String best(List<Row> models) {
        List<Row> ranked = models.stream()
                .sorted(Comparator.comparingDouble(row -> row.number(RELATIVE_RMSE)))
                .toList();
        Row first = ranked.get(0);
        double gain = 1 - first.number(RELATIVE_RMSE) / ranked.get(1).number(RELATIVE_RMSE);
        return labels.validatedModels().getOrDefault(first.text("model"), first.text("model")) + " for the "
                + first.text("data") + " (" + fixed(100 * gain, 1) + "% below the next)";
    }

    /**
     * The fit's warnings, and then each command's. The fit's come last first, since those of fitting follow those of
     * reading, and matter more. A warning that several commands gave stands once.
     */
    private List<Finding> warnings() {
        List<String> ofFit = new ArrayList<>();
        result.record().path("warnings").forEach(warning -> ofFit.add(0, Wording.capital(warning.asText())));
        Map<String, List<String>> commands = new LinkedHashMap<>();
        result.files().keySet().stream()
                .filter(file -> file.endsWith(WARNINGS))
                .forEach(file -> result.rows(file).stream()
                        .map(row -> row.text("warning"))
                        .distinct()
                        .forEach(warning -> commands.computeIfAbsent(warning, text -> new ArrayList<>())
                                .add(file.replace(WARNINGS, ""))));
        Stream<List<String>> ofCommands =
                Row.groups(List.copyOf(commands.entrySet()), given -> listed(given.getValue())).entrySet().stream()
                        .map(by -> by.getValue().stream()
                                .map(given -> (by.getKey().equals("ensemble") ? "" : "sam " + by.getKey() + ": ")
                                        + given.getKey())
                                .toList());
        return Stream.concat(Stream.of(ofFit), ofCommands)
                .flatMap(Findings::folded)
                .toList();
    }

    /** Past the first few, the warnings are the details of one finding. */
    private static Stream<Finding> folded(List<String> warnings) {
        List<String> all = warnings.stream()
                .map(text -> text.endsWith(".") ? text : text + ".")
                .toList();
        int shown = all.size() > WARNINGS_SHOWN + 1 ? WARNINGS_SHOWN : all.size();
        List<String> rest = all.subList(shown, all.size());
        return Stream.concat(
                all.stream().limit(shown).map(text -> new Finding(Topic.WARNING, Level.CHECK, text)),
                rest.isEmpty()
                        ? Stream.of()
                        : Stream.of(new Finding(Topic.WARNING, Level.CHECK, rest.size() + " more warnings", rest)));
    }

    private List<Finding> notRun() {
        List<String> missing = DIAGNOSTICS.stream()
                .filter(check -> !result.files().containsKey(check.getKey()))
                .map(Map.Entry::getValue)
                .toList();
        return result.converged() && result.files().containsKey("summary.csv") && !missing.isEmpty()
                ? List.of(new Finding(Topic.NOT_RUN, Level.NOTE, "Not in this result: " + listed(missing) + "."))
                : List.of();
    }
}
