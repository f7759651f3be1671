package sam.io.internal.cfg;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import sam.api.InputException;
import sam.io.internal.data.Problems;
import sam.io.internal.text.TextFile;
import sam.io.internal.tree.Origin;

/** The syntax of model.cfg: a line that starts with $ names a key, and its values follow. */
final class CfgFile {
    private static final int MAX_MEGABYTES = 2;

    private final Problems problems;
    private final Map<String, CfgEntry> entries = new LinkedHashMap<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<CfgEntry> withValuesBeside = new ArrayList<>();

    /** Notes the keys that are unknown or given twice, and goes on without them. */
    CfgFile(Path path, Problems problems) {
        this.problems = problems;
        TextFile file = TextFile.read(path, MAX_MEGABYTES);
        List<List<CfgValue>> rows = null;
        String key = "";
        Origin stray = null;
        for (TextFile.Line line : file.lines()) {
            int comment = line.text().indexOf('#');
            String text = (comment < 0 ? line.text() : line.text().substring(0, comment)).strip();
            if (text.isEmpty()) {
                continue;
            }
            String place = file.place(line.number());
            List<String> words = List.of(text.split("\\s+", -1));
            if (text.startsWith("$")) {
                key = words.get(0).substring(1);
                Origin origin = new Origin(place, key);
                rows = problems.attempt(() -> start(origin, words)).orElseGet(ArrayList::new);
            } else if (rows != null) {
                if (CfgKeys.isKnown(words.get(0))) {
                    throw InputException.at(place, "a key starts with $; write $" + words.get(0));
                }
                Origin origin = new Origin(place, key);
                rows.add(words.stream()
                        .map(word -> new CfgValue(unquoted(word), origin))
                        .toList());
            } else if (stray == null) {
                stray = new Origin(place, "");
            }
        }
        if (stray != null) {
            throw stray.error(
                    rows == null
                            ? "no line starts with $, so this looks like the old positional model.cfg of the ADMB"
                                    + " version of SAM, which cannot be read. Use the file that the R package's"
                                    + " saveConf writes, or a model.yaml"
                            : "this text comes before the first key; start a comment with #");
        }
        if (rows == null) {
            throw new InputException(file.name() + ": there are no keys, such as $minAge, in this file");
        }
        withValuesBeside.forEach(entry -> check(() -> objectToValuesBeside(entry)));
    }

    /** The keys of a configuration that R saved, each with its rows. */
    CfgFile(String place, Map<String, List<List<String>>> keys, Problems problems) {
        this.problems = problems;
        keys.forEach((key, rows) -> {
            Origin origin = new Origin(place, key);
            entries.put(
                    key,
                    new CfgEntry(
                            origin,
                            rows.stream()
                                    .map(row -> row.stream()
                                            .map(text -> new CfgValue(text, origin))
                                            .toList())
                                    .toList()));
        });
    }

    /** Runs a step of the translation, and notes its mistakes. Returns whether it had none. */
    boolean check(Runnable step) {
        return problems.attempt(() -> {
                    step.run();
                    return true;
                })
                .isPresent();
    }

    private void objectToValuesBeside(CfgEntry entry) {
        String text = "values on the key's own line are not read, as in SAM; put them on the next line";
        if (entry.rows().isEmpty()) {
            throw entry.origin().error(text);
        }
        warn(entry.origin(), text);
    }

    private List<List<CfgValue>> start(Origin origin, List<String> words) {
        String key = origin.key();
        if (!CfgKeys.isKnown(key)) {
            throw InputException.at(
                    origin.place(), "unknown key '" + key + "'. The nearest is '" + CfgKeys.nearest(key) + "'");
        }
        List<List<CfgValue>> rows = new ArrayList<>();
        CfgEntry entry = new CfgEntry(origin, rows);
        CfgEntry earlier = entries.putIfAbsent(key, entry);
        if (earlier != null) {
            throw origin.error("this key is given twice; the first is at "
                    + earlier.origin().place());
        }
        if (words.size() > 1 && unquoted(words.get(1)).matches("[-+]?[.\\d]+|ID|AR|US|LN|ALN|(?:=|<-).*")) {
            withValuesBeside.add(entry);
        }
        return rows;
    }

    private static String unquoted(String word) {
        String quotes = "\"'\u201c\u201d\u2018\u2019";
        boolean quoted = word.length() > 1
                && quotes.indexOf(word.charAt(0)) >= 0
                && quotes.indexOf(word.charAt(word.length() - 1)) >= 0;
        return quoted ? word.substring(1, word.length() - 1) : word;
    }

    /** Empty if the key is absent or has no values; it then has its default. */
    Optional<CfgEntry> get(String key) {
        if (!CfgKeys.isKnown(key)) {
            throw new IllegalArgumentException(key + " is not a key of model.cfg");
        }
        return Optional.ofNullable(entries.get(key))
                .filter(entry -> !entry.rows().isEmpty());
    }

    /** Acts on a key if it is given, and notes its mistakes. */
    void use(String key, Consumer<CfgEntry> action) {
        check(() -> get(key).ifPresent(action));
    }

    void warn(Origin origin, String text) {
        warnings.add(origin.say(text));
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }
}
