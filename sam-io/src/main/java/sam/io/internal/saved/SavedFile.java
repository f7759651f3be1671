package sam.io.internal.saved;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import sam.api.InputException;
import sam.api.Spelling;
import sam.io.internal.rdata.RFile;
import sam.io.internal.rdata.RValue;
import sam.io.internal.rdata.Wanted;

/**
 * An R file, and the fit in it that a path such as {@code runs.RData#final} chooses.
 *
 * @param choice empty if the path makes none
 */
public record SavedFile(Path file, String choice) {
    private static final Wanted WANTED = new Wanted(
            Set.of("data", "map", "parameters", "par", "random"),
            Set.of("rep", "plsd", "cov", "cov.fixed", "covSRpairs", "covY", "covYm1", "jointPrecision", "he"));
    private static final String PARAMETER =
            "logFpar|logQpow|logSd\\w+|logScale|logit\\w+|rec_pars|itrans_rho|transfIRARdist|sigmaObsParUS|predVarObs|sepF\\w+";
    private static final int DEEPEST = 4;
    private static final int MOST_SEARCHED = 100_000;
    private static final int MOST_LISTED = 20;

    /** Empty if the path leads to no R file. */
    public static Optional<SavedFile> at(Path path) {
        if (Files.exists(path)) {
            return RFile.isOne(path) ? Optional.of(new SavedFile(path, "")) : Optional.empty();
        }
        String name = String.valueOf(path.getFileName());
        int mark = name.lastIndexOf('#');
        return Optional.of(path)
                .filter(whole -> mark > 0)
                .map(whole -> new SavedFile(whole.resolveSibling(name.substring(0, mark)), name.substring(mark + 1)))
                .filter(saved -> RFile.isOne(saved.file));
    }

    /** The file's name without its extension, and the choice. */
    public String stem() {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "")
                + (choice.isEmpty() ? "" : "-" + choice);
    }

    /** The stem, or the name of the run's folder if the stem says nothing. */
    String stockName() {
        String name = stem();
        Path folder = file.toAbsolutePath().normalize().getParent();
        while (name.matches("(?i)(sam)?(fit|model|run|data)") && folder != null && folder.getFileName() != null) {
            name = folder.getFileName().toString();
            folder = folder.getParent();
        }
        return name;
    }

    SavedObjects read(List<String> warnings) {
        Map<String, RValue> objects = RFile.read(file, WANTED);
        Search search = new Search();
        objects.forEach((name, value) -> search.add(name, value, 0));
        Map<String, RValue> fits = search.fits;
        List<String> own = fits.keySet().stream()
                .filter(name -> fits.get(name) == objects.get(name))
                .toList();
        if (fits.isEmpty() && choice.isEmpty()) {
            return unfitted(
                            file.toString(),
                            objects.containsKey("") ? objects.get("").named() : objects,
                            warnings)
                    .orElseThrow(() -> error("this R file holds neither a fit of the package stockassessment, nor its"
                            + " data and configuration. It holds " + described(objects)));
        }
        if (choice.isEmpty() && fits.size() > 1 && own.size() != 1) {
            throw error("this file holds " + fits.size() + " fits: " + listed(List.copyOf(fits.keySet()))
                    + ". Choose one, as in '" + file + "#"
                    + fits.keySet().iterator().next() + "'");
        }
        String name = !choice.isEmpty()
                ? choice
                : own.size() == 1 ? own.get(0) : fits.keySet().iterator().next();
        RValue fit = fits.get(name);
        if (fit == null) {
            throw error(
                    fits.isEmpty() || fits.containsKey("")
                            ? "this file holds no named fits, so leave out #" + choice
                            : Spelling.unknown("fit", choice, fits.keySet()));
        }
        if (choice.isEmpty() && fits.size() > 1) {
            List<String> others =
                    fits.keySet().stream().filter(other -> !other.equals(name)).toList();
            warnings.add(file + ": the fit '" + name + "' is used. Its lists hold more, which '" + file.getFileName()
                    + "#NAME' chooses: " + listed(others));
        }
        String place = file + (choice.isEmpty() ? "" : "#" + choice);
        return isFit(fit)
                ? SavedObjects.ofFit(place, fit)
                : unfitted(place, fit.named(), warnings).orElseThrow();
    }

    /** Finds the fits within lists, and those that a retrospective or a forecast keeps as an attribute. */
    private static final class Search {
        private final Map<String, RValue> fits = new LinkedHashMap<>();
        private final Set<RValue> functions = new HashSet<>();
        private int searched;

        void add(String name, RValue value, int depth) {
            if (isFit(value) || (depth > 0 && isData(value.get("data")) && isConfiguration(value.get("conf")))) {
                // Each forecast of a list keeps the same fit.
                RValue shared = value.get("obj").get("env");
                if (!name.endsWith(".fit") || shared.isNull() || functions.add(shared)) {
                    functions.add(shared);
                    fits.putIfAbsent(name, value);
                }
            } else if (depth < DEEPEST && value.kind() == RValue.Kind.LIST && searched++ < MOST_SEARCHED) {
                String prefix = name.isEmpty() ? "" : name + ".";
                add(prefix + "fit", value.attribute("fit"), depth + 1);
                for (int i = 0; i < value.length(); i++) {
                    String own = i < value.names().size() ? value.names().get(i) : "";
                    boolean usable = own.matches("[^#/\\\\\\p{Cc}]+") && !fits.containsKey(prefix + own);
                    add(
                            prefix + (usable ? own : Integer.toString(i + 1)),
                            value.items().get(i),
                            depth + 1);
                }
            }
        }
    }

    private static boolean isFit(RValue value) {
        return (isData(value.get("data")) || isData(value.get("obj").get("env").get("data")))
                && (value.inherits("sam") || value.names().containsAll(List.of("pl", "opt")));
    }

    private static boolean isData(RValue value) {
        return value.names().containsAll(List.of("fleetTypes", "logobs"));
    }

    private static boolean isConfiguration(RValue value) {
        return value.names().contains("keyLogFsta") && !isData(value);
    }

    private static boolean isMap(RValue value) {
        return value.kind() == RValue.Kind.LIST
                && !value.names().isEmpty()
                && value.className().isEmpty()
                && value.items().stream().allMatch(item -> item.inherits("factor"));
    }

    /** The arguments of sam.fit, which are known by their form. Only the bounds need their names. */
    private Optional<SavedObjects> unfitted(String place, Map<String, RValue> objects, List<String> warnings) {
        RValue data = only(objects, "data", SavedFile::isData);
        RValue conf = only(objects, "conf", SavedFile::isConfiguration);
        if (data.isNull() != conf.isNull()) {
            throw error(
                    "this file holds " + (data.isNull() ? "a configuration but no data" : "data but no configuration")
                            + ". Save both, as with save(dat, conf, file = \"stock.RData\"), or save the fit");
        }
        if (data.isNull()) {
            return Optional.empty();
        }
        RValue par =
                only(objects, "par", value -> value.names().containsAll(List.of("logFpar", "logN")) && !isMap(value));
        RValue map = objects.containsKey("map") ? objects.get("map") : only(objects, "map", SavedFile::isMap);
        objects.forEach((name, value) -> {
            if (value != par && value != map && !name.matches("lower|upper") && isOfParameters(value)) {
                warnings.add(place + ": " + SavedObjects.printable(name) + " names parameters, but is not used. Bounds"
                        + " must be called lower and upper, and starts must be the whole list that defpar gives");
            }
        });
        return Optional.of(new SavedObjects(
                place,
                SavedObjects.inputs(data, conf),
                data.attribute("fleetNames").texts(),
                par,
                map,
                objects.getOrDefault("lower", RValue.NULL).asList(),
                objects.getOrDefault("upper", RValue.NULL).asList(),
                RValue.NULL));
    }

    private static boolean isOfParameters(RValue value) {
        return value.names().stream().anyMatch(name -> name.matches(PARAMETER));
    }

    private RValue only(Map<String, RValue> objects, String role, Predicate<RValue> form) {
        List<String> found = new ArrayList<>(objects.keySet());
        found.removeIf(name -> !form.test(objects.getOrDefault(name, RValue.NULL)));
        if (found.size() > 1) {
            throw error("each of " + listed(found) + " could be the " + role + " of sam.fit. Save only one of them");
        }
        return found.isEmpty() ? RValue.NULL : objects.getOrDefault(found.get(0), RValue.NULL);
    }

    private static String described(Map<String, RValue> objects) {
        List<String> each = new ArrayList<>();
        objects.forEach((name, value) -> each.add((name.isEmpty() ? "one object" : name)
                + value.className().map(kind -> " of class " + kind).orElse("")));
        return each.isEmpty() ? "nothing" : listed(each);
    }

    private static String listed(List<String> names) {
        return names.stream().limit(MOST_LISTED).map(SavedObjects::printable).collect(Collectors.joining(", "))
                + (names.size() > MOST_LISTED ? " and " + (names.size() - MOST_LISTED) + " more" : "");
    }

    private InputException error(String cause) {
        return InputException.at(file.toString(), cause);
    }
}
