package sam.io.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sam.api.InputException;
import sam.api.checks.Wording;
import sam.io.internal.workbook.Workbook;

/**
 * A user's text file as numbered lines, however it was saved: UTF-8, UTF-16 or UTF-32 with or without a byte-order
 * mark, or else Windows-1252; with any line ends; with or without a DOS end-of-file mark. An xlsx workbook gives its
 * sheet as comma-separated lines.
 */
public final class TextFile {
    private static final int MAX_MEGABYTES = 16;

    private static final int MAX_LINES = 500_000;
    private static final char END_OF_FILE = 0x1A;

    /** One line without its line end, numbered from 1. */
    public record Line(int number, String text) {}

    private final Path path;
    private final List<Line> lines;

    private final boolean guessed;

    private TextFile(Path path, List<Line> lines, boolean guessed) {
        this.guessed = guessed;
        this.path = path;
        this.lines = lines;
    }

    /** Reads a file; one that is absent, unreadable, too large or not text gives an {@link InputException}. */
    public static TextFile read(Path path) {
        return read(path, MAX_MEGABYTES);
    }

    /** As {@link #read(Path)}, with a lower limit on the size. */
    public static TextFile read(Path path, int megabytes) {
        String name = path.normalize().toString();
        if (!Files.isRegularFile(path)) {
            throw InputException.at(name, Files.exists(path) ? "this is not a file" : "there is no such file");
        }
        try (InputStream in = Files.newInputStream(path)) {
            byte[] bytes = in.readNBytes((megabytes << 20) + 1);
            if (bytes.length > megabytes << 20) {
                throw InputException.at(name, "the file is larger than the limit of " + megabytes + " MB");
            }
            if (startsWith(bytes, 'P', 'K', 3, 4)) {
                return of(path, Workbook.text(path, name));
            }
            if (startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
                throw InputException.at(
                        name, "this is an old xls workbook, or one with a password; save it as plain xlsx or as CSV");
            }

            return decode(path, bytes, name);
        } catch (AccessDeniedException e) {
            throw new InputException(name + ": there is no permission to read the file", e);
        } catch (IOException e) {
            throw new InputException(name + ": the file cannot be read (" + e.getMessage() + ")", e);
        }
    }

    /** Text that is already decoded; the path is only for messages. */
    public static TextFile of(Path path, String text) {
        String name = path.normalize().toString();
        String clean = withoutEndMarks(text).replace("\uFEFF", "").replace(END_OF_FILE, ' ');
        if (clean.indexOf(0) >= 0) {
            throw InputException.at(name, "this is not a text file; save it as plain text");
        }
        List<Line> lines = new ArrayList<>();
        // A second conversion to Windows line ends doubles the carriage return.
        Iterator<String> split = clean.replace("\r\r\n", "\n")
                .replace('\u0085', '\n')
                .replace('\u2028', '\n')
                .lines()
                .iterator();
        while (split.hasNext()) {
            if (lines.size() == MAX_LINES) {
                throw InputException.at(name, "the file has more lines than the limit of " + MAX_LINES);
            }
            lines.add(new Line(lines.size() + 1, split.next()));
        }
        return new TextFile(path, Collections.unmodifiableList(lines), false);
    }

    public Path path() {
        return path;
    }

    /** The file as messages name it. */
    public String name() {
        return path.normalize().toString();
    }

    /** Whether this part of the file's text has letters that were read by a guess at the code page. */
    public boolean isGuessed(String part) {
        return guessed && part.chars().anyMatch(c -> c > 127);
    }

    public List<Line> lines() {
        return lines;
    }

    /** The whole text, with a line feed after each line. */
    public String text() {
        StringBuilder text = new StringBuilder();
        lines.forEach(line -> text.append(line.text()).append('\n'));
        return text.toString();
    }

    /** A place for messages, such as {@code "cn.dat, line 7"}. */
    public String place(int line) {
        return name() + ", line " + line;
    }

    public InputException error(int line, String cause) {
        return InputException.at(place(line), cause);
    }

    public InputException error(String cause) {
        return InputException.at(name(), cause);
    }

    /** A user's text in quotes for a message: shortened, and without control characters. */
    public static String quote(String text) {
        return Wording.quote(text);
    }

    /** Whether the text is read back unchanged from one line of a file. */
    public static boolean fitsOnALine(String text) {
        return text.chars().noneMatch(c -> (Character.isISOControl(c) && c != '\t') || c == '\u2028' || c == '\uFEFF');
    }

    private static String withoutEndMarks(String text) {
        int end = text.length();
        while (end > 0 && (text.charAt(end - 1) == END_OF_FILE || text.charAt(end - 1) == 0)) {
            end--;
        }
        return text.substring(0, end);
    }

    private static TextFile decode(Path path, byte[] bytes, String name) {
        Charset wide = wideEncoding(bytes);
        try {
            String text = (wide == null ? StandardCharsets.UTF_8 : wide)
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
            return of(path, text);
        } catch (CharacterCodingException e) {
            if (wide != null) {
                throw new InputException(name + ": this is not a text file, or it is damaged " + wide + " text", e);
            }
            int start = startsWith(bytes, 0xEF, 0xBB, 0xBF) ? 3 : 0;
            String text = new String(bytes, start, bytes.length - start, Charset.forName("windows-1252"));
            return new TextFile(path, of(path, text).lines, true);
        }
    }

    /** UTF-16 or UTF-32, known by the byte-order mark or by where the zero bytes of digits and spaces fall. */
    private static @Nullable Charset wideEncoding(byte[] bytes) {
        int[] zeros = new int[4];
        int groups = Math.min(bytes.length, 4096) / 4;
        for (int i = 0; i < 4 * groups; i++) {
            zeros[i % 4] += bytes[i] == 0 ? 1 : 0;
        }
        int pattern = 0;
        for (int count : zeros) {
            pattern = 2 * pattern + (2 * count > groups ? 1 : 0);
        }
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || pattern == 0b0111) {
            return Charset.forName("UTF-32LE");
        }
        if (startsWith(bytes, 0, 0, 0xFE, 0xFF) || pattern == 0b1110) {
            return Charset.forName("UTF-32BE");
        }
        if (startsWith(bytes, 0xFF, 0xFE) || pattern == 0b0101) {
            return StandardCharsets.UTF_16LE;
        }
        return startsWith(bytes, 0xFE, 0xFF) || pattern == 0b1010 ? StandardCharsets.UTF_16BE : null;
    }

    private static boolean startsWith(byte[] bytes, int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i == bytes.length || Byte.toUnsignedInt(bytes[i]) != mark[i]) {
                return false;
            }
        }
        return true;
    }
}
