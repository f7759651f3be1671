package sam.autodiff.internal.optimise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * The end of a minimisation as text, with every number exact. Each line is a keyword, values, and perhaps a name.
 *
 * <p>A variable's anchor is its value where the Hessian was taken. The Hessian has a row for each parameter that is
 * not {@code held}.
 */
record SavedOutcome(
        double objective,
        String failure,
        double otherMinimum,
        int gradients,
        int factorisations,
        List<Variable> parameters,
        List<Variable> latents,
        List<double[]> hessian) {
    private static final int VERSION = 1;

    /** How a parameter ended: inside its range, at the flat end of its scale, or held by a bound. */
    enum Role {
        FREE,
        FLAT,
        HELD
    }

    record Variable(String name, double value, double anchor, double slope, Role role) {}

    String text() {
        List<String> lines = new ArrayList<>(List.of(
                "formatVersion " + VERSION,
                "objective " + objective,
                "failure " + escape(failure),
                "otherMinimum " + otherMinimum,
                "gradients " + gradients,
                "factorisations " + factorisations));
        for (Variable each : parameters) {
            lines.add("parameter " + each.value + " " + each.anchor + " " + each.slope + " "
                    + each.role.name().toLowerCase(Locale.ROOT) + " " + escape(each.name));
        }
        latents.forEach(each -> lines.add("latent " + each.value + " " + each.anchor + " " + escape(each.name)));
        for (double[] row : hessian) {
            lines.add(Arrays.stream(row).mapToObj(Double::toString).collect(Collectors.joining(" ", "hessian ", "")));
        }
        return String.join("\n", lines) + "\nend\n";
    }

    /** Throws an {@link IllegalArgumentException} if the text is damaged, or of another version. */
    static SavedOutcome parse(String text) {
        Lines lines = new Lines(text.lines().toList());
        int version = lines.take("formatVersion", Integer::parseInt);
        if (version != VERSION) {
            throw new IllegalArgumentException(
                    "it has format version " + version + ", but this program knows only version " + VERSION);
        }
        SavedOutcome saved = new SavedOutcome(
                lines.take("objective", Double::parseDouble),
                lines.take("failure", SavedOutcome::unescape),
                lines.take("otherMinimum", Double::parseDouble),
                lines.take("gradients", Integer::parseInt),
                lines.take("factorisations", Integer::parseInt),
                lines.takeAll("parameter", SavedOutcome::parameter),
                lines.takeAll("latent", SavedOutcome::latent),
                lines.takeAll(
                        "hessian",
                        row -> Arrays.stream(row.split(" ", -1))
                                .mapToDouble(Double::parseDouble)
                                .toArray()));
        lines.take("end", rest -> rest);
        long size = saved.failure.isEmpty()
                ? saved.parameters.stream()
                        .filter(each -> each.role != Role.HELD)
                        .count()
                : 0;
        if (saved.hessian.size() != size
                || saved.hessian.stream()
                        .anyMatch(
                                row -> row.length != size || !Arrays.stream(row).allMatch(Double::isFinite))) {
            throw new IllegalArgumentException("its Hessian is damaged");
        }
        return saved;
    }

    private static Variable parameter(String line) {
        String[] words = line.split(" ", 5);
        return new Variable(
                unescape(words[4]),
                Double.parseDouble(words[0]),
                Double.parseDouble(words[1]),
                Double.parseDouble(words[2]),
                Role.valueOf(words[3].toUpperCase(Locale.ROOT)));
    }

    private static Variable latent(String line) {
        String[] words = line.split(" ", 3);
        return new Variable(
                unescape(words[2]), Double.parseDouble(words[0]), Double.parseDouble(words[1]), 0, Role.FREE);
    }

    private static String escape(String text) {
        return text.replace("%", "%25").replace("\n", "%0A").replace("\r", "%0D");
    }

    private static String unescape(String text) {
        return text.replace("%0D", "\r").replace("%0A", "\n").replace("%25", "%");
    }

    private static final class Lines {
        private final List<String> lines;
        private int next;

        Lines(List<String> lines) {
            this.lines = lines;
        }

        <T> T take(String keyword, Function<String, T> reader) {
            if (!has(keyword)) {
                throw new IllegalArgumentException("its line " + (next + 1) + " should begin with '" + keyword + "'");
            }
            String line = lines.get(next++);
            try {
                return reader.apply(line.substring(Math.min(line.length(), keyword.length() + 1)));
            } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
                throw new IllegalArgumentException("its line " + next + " is damaged", e);
            }
        }

        <T> List<T> takeAll(String keyword, Function<String, T> reader) {
            List<T> all = new ArrayList<>();
            while (has(keyword)) {
                all.add(take(keyword, reader));
            }
            return all;
        }

        private boolean has(String keyword) {
            return next < lines.size() && (lines.get(next) + " ").startsWith(keyword + " ");
        }
    }
}
