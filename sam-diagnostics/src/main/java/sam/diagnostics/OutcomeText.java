package sam.diagnostics;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;

/** An outcome as one line of ASCII words: exact numbers, {@code !failure} and {@code ?warning}. */
final class OutcomeText {
    private OutcomeText() {}

    static String write(Outcome outcome) {
        StringJoiner words = new StringJoiner(" ");
        outcome.failure().ifPresent(why -> words.add("!" + URLEncoder.encode(why, UTF_8)));
        outcome.warnings().forEach(warning -> words.add("?" + URLEncoder.encode(warning, UTF_8)));
        outcome.values().forEach(value -> words.add(Double.toHexString(value)));
        return words.toString();
    }

    static Outcome read(String line) {
        List<Double> values = new ArrayList<>();
        Optional<String> failure = Optional.empty();
        List<String> warnings = new ArrayList<>();
        for (String word : line.split(" ", -1)) {
            if (word.startsWith("!")) {
                failure = Optional.of(URLDecoder.decode(word.substring(1), UTF_8));
            } else if (word.startsWith("?")) {
                warnings.add(URLDecoder.decode(word.substring(1), UTF_8));
            } else if (!word.isEmpty()) {
                values.add(Double.valueOf(word));
            }
        }
        return new Outcome(values, failure, warnings);
    }
}
