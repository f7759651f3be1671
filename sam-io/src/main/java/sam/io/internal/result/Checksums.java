package sam.io.internal.result;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/** Checksums that show whether a file was edited. Carriage returns do not count, since Git adds and removes them. */
final class Checksums {
    private Checksums() {}

    /** Of every file under the folder, by {@link #name}. */
    static Map<String, String> under(Path folder) throws IOException {
        Map<String, String> checksums = new TreeMap<>();
        for (Path file : files(folder)) {
            checksums.put(name(folder, file), of(file));
        }
        return checksums;
    }

    /** All at or under the path that is not a folder. Links are not followed. */
    static List<Path> files(Path path) throws IOException {
        try (Stream<Path> all = Files.walk(path)) {
            return all.filter(each -> !Files.isDirectory(each, LinkOption.NOFOLLOW_LINKS))
                    .sorted()
                    .toList();
        } catch (UncheckedIOException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    /** The file's path within the folder, with forward slashes on any system. */
    static String name(Path folder, Path file) {
        return folder.relativize(file).toString().replace(folder.getFileSystem().getSeparator(), "/");
    }

    /** That of the file which holds this text. */
    static String of(String text) {
        CRC32 sum = new CRC32();
        sum.update(text.replace("\r", "").getBytes(StandardCharsets.UTF_8));
        return HexFormat.of().toHexDigits((int) sum.getValue());
    }

    static String of(Path file) throws IOException {
        CRC32 sum = new CRC32();
        byte[] buffer = new byte[8192];
        try (InputStream in = Files.newInputStream(file)) {
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                int kept = 0;
                for (int i = 0; i < count; i++) {
                    if (buffer[i] != '\r') {
                        buffer[kept++] = buffer[i];
                    }
                }
                sum.update(buffer, 0, kept);
            }
        }
        return HexFormat.of().toHexDigits((int) sum.getValue());
    }
}
