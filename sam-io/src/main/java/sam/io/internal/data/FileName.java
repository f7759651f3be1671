package sam.io.internal.data;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A file's name in lower case, taken apart: {@code cn_00002.dat} is stem, number and extension. */
public record FileName(Path path, String stem, int number, String extension) {
    public static final int UNNUMBERED = -1;
    /** The stem of the file in which TAF gives the times of surveys. */
    public static final String SURVEY_TIMES = "surveytime";

    private static final Pattern NUMBERED = Pattern.compile("(.*)_(\\d{5})");
    private static final Set<String> SPREADSHEETS = Set.of("csv", "tsv", "xlsx", "xlsm", "xls", "ods");

    public static FileName of(Path path) {
        String name = String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
        int dot = name.lastIndexOf('.');
        String stem = dot < 0 ? name : name.substring(0, dot).replaceFirst("\\.dat$", "");
        String extension = dot < 0 ? "" : name.substring(dot + 1);
        Matcher numbered = NUMBERED.matcher(stem);
        return numbered.matches()
                ? new FileName(path, numbered.group(1), Integer.parseInt(numbered.group(2)), extension)
                : new FileName(path, stem, UNNUMBERED, extension);
    }

    /** The name as it is written, without its extension. */
    public static String base(Path path) {
        return String.valueOf(path.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    public boolean isSpreadsheet() {
        return SPREADSHEETS.contains(extension);
    }

    public boolean isUsualFor(DataRole role) {
        boolean vpa = role.vpaNames().stream().anyMatch(stem::endsWith)
                && !path.toString().toLowerCase(Locale.ROOT).matches(".*\\.dat\\.[^./\\\\]*");
        boolean sheet = isSpreadsheet()
                && (endsWithWord(role.stem()) || role.tafNames().stream().anyMatch(this::endsWithWord));
        return (number == UNNUMBERED || role.isByFleet())
                && (vpa || sheet || (extension.equals("dat") && stem.endsWith(role.stem())));
    }

    /** The usual name as it is also saved, such as {@code lf.dat.txt} or {@code cod.tun}. */
    public boolean isResavedFor(DataRole role) {
        if (role.vpaNames().contains(extension)) {
            return number == UNNUMBERED;
        }
        if (role == DataRole.SURVEYS && isSpreadsheet() && (stem.equals(SURVEY_TIMES) || stem.equals("surveys"))) {
            return true;
        }
        return (number == UNNUMBERED || role.isByFleet())
                && (extension.equals("txt") || isSpreadsheet())
                && (endsWithWord(role.stem()) || role.vpaNames().stream().anyMatch(stem::endsWith));
    }

    /** Whether it is a data file with one of the names as a word of its own, as in {@code pf_2024.dat}. */
    public boolean mentions(List<String> names) {
        String words = " " + stem.replaceAll("[^\\p{L}]+", " ") + " ";
        return (isSpreadsheet() || extension.matches("dat|txt"))
                && names.stream()
                        .anyMatch(name -> words.contains(
                                " " + name.toLowerCase(Locale.ROOT).replace('_', ' ') + " "));
    }

    private boolean endsWithWord(String word) {
        int start = stem.length() - word.length();
        return stem.endsWith(word) && (start == 0 || !Character.isLetter(stem.charAt(start - 1)));
    }
}
