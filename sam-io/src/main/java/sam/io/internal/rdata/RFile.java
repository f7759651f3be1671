package sam.io.internal.rdata;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.tukaani.xz.XZInputStream;
import sam.api.InputException;
import sam.io.internal.data.Problems;
import sam.io.internal.rdata.XdrInput.Refusal;
import sam.io.internal.text.FileLookup;

/** A file that R's {@code save} or {@code saveRDS} wrote. Its content says which, and how it is compressed. */
public final class RFile {
    private static final int BUFFER = 1 << 16;
    private static final int XZ_KILOBYTES = 100 << 10;
    private static final int LONGEST_ENCODING = 63;

    private static final String GZIP = "\u001f\u008b";
    private static final String BZIP2 = "BZh";
    private static final String XZ = "\u00fd7zXZ";
    private static final String ZSTD = "(\u00b5/\u00fd";
    private static final String HEADER = "(?s)(RD[XAB][123]\r?\n|[XB]\n\0|A\r?\n[23]\r?\n).*";

    private RFile() {}

    /** Whether a file has the name of an R file, is compressed as R's are, or starts as one. */
    public static boolean isOne(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            String start = peek(in);
            return start.matches(HEADER)
                    || start.matches("(?s)(" + GZIP + "|" + BZIP2 + "\\d1AY|" + XZ + ").*")
                    || hasName(file);
        } catch (IOException e) {
            return hasName(file);
        }
    }

    /** Whether its extension is one that R's files have. */
    private static boolean hasName(Path file) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).matches("(?s).*\\.(rdata|rda|rds)");
    }

    /** The first file in a run's folder, or where such runs keep their results, that is named as a saved fit is. */
    public static Optional<Path> likelyFit(Path run) {
        return Stream.of("", "run", "model")
                .map(run::resolve)
                .filter(Files::isDirectory)
                .flatMap(folder -> new Problems().attempt(() -> FileLookup.list(folder)).orElse(List.of()).stream())
                .filter(file -> Files.isRegularFile(file) && hasName(file))
                .filter(file -> String.valueOf(file.getFileName()).matches("(?i).*(model|fit).*"))
                .findFirst();
    }

    /** The objects by name. The one object of {@code saveRDS} has the empty name. */
    public static Map<String, RValue> read(Path file, Wanted wanted) {
        try (InputStream in = Files.newInputStream(file)) {
            return read(in, wanted);
        } catch (Refusal e) {
            throw new InputException(file + ": " + e.getMessage(), e);
        } catch (EOFException e) {
            throw new InputException(file + ": this R file ends too early. Copy or download it again", e);
        } catch (AccessDeniedException e) {
            throw new InputException(file + ": the file cannot be read: permission is denied", e);
        } catch (IOException e) {
            throw new InputException(
                    file + ": this R file is damaged, and cannot be expanded (" + e.getMessage() + ")", e);
        }
    }

    static Map<String, RValue> read(InputStream stored, Wanted wanted) throws IOException {
        try (InputStream in = new BufferedInputStream(expanded(new BufferedInputStream(stored, BUFFER)), BUFFER)) {
            String start = peek(in);
            XdrInput xdr = new XdrInput(in);
            boolean workspace = start.matches("(?s)RDX[23]\nX\n.*");
            if (!workspace && !start.startsWith("X\n\0")) {
                throw new Refusal(foreign(start));
            }
            xdr.skip(workspace ? "RDX2\nX\n".length() : "X\n".length());
            versions(xdr);
            RValue value = new RReader(xdr, wanted).read(true);
            xdr.finish();
            return workspace ? value.named() : Map.of("", value);
        }
    }

    private static void versions(XdrInput in) throws IOException {
        int version = in.integer();
        if (version != 2 && version != 3) {
            throw new Refusal("this R file has version " + version + " of the format, and only 2 and 3 are read");
        }
        in.skip(2L * Integer.BYTES);
        int encoding = version == 3 ? in.integer() : 0;
        if (encoding < 0 || encoding > LONGEST_ENCODING) {
            throw Refusal.damaged("its header names no encoding");
        }
        in.skip(encoding);
    }

    private static InputStream expanded(InputStream in) throws IOException {
        String start = peek(in);
        if (start.startsWith(GZIP)) {
            return new GZIPInputStream(in, BUFFER);
        }
        if (start.startsWith(BZIP2)) {
            return new BZip2CompressorInputStream(in, true);
        }
        return start.startsWith(XZ) ? new XZInputStream(in, XZ_KILOBYTES) : in;
    }

    private static String peek(InputStream in) throws IOException {
        int count = 32;
        in.mark(count);
        String start = new String(in.readNBytes(count), StandardCharsets.ISO_8859_1);
        in.reset();
        return start;
    }

    private static String foreign(String start) {
        if (start.startsWith(ZSTD)) {
            return "this file is compressed with zstd, which is not read. Save it again with compress = \"gzip\"";
        }
        if (start.matches(HEADER)) {
            return "this R file was saved with ascii = TRUE or xdr = FALSE, or by R before 1.4, and is not read."
                    + " Load it in R, and save it again with saveRDS and its defaults";
        }
        if (start.startsWith("version https://git-lfs")) {
            return "this is only Git LFS's pointer to the file. Get the file itself with 'git lfs pull'";
        }
        String is = start.isEmpty() ? "empty" : start.strip().startsWith("<") ? "a web page or XML" : "something else";
        return "this is not a file that R's save or saveRDS wrote, but " + is;
    }
}
