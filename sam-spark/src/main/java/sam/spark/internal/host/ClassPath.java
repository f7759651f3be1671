package sam.spark.internal.host;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** SAM's class path, as files and as the bytes that go to the workers. */
public final class ClassPath {
    private static final String NESTED = "lib/";

    private ClassPath() {}

    public static Path ownJar() throws IOException {
        try {
            return Path.of(ClassPath.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException e) {
            throw new IOException(e);
        }
    }

    /** The jars inside this one, in a temporary folder that lasts as long as the process. */
    public static List<Path> nested() throws IOException {
        Path folder = Files.createTempDirectory("sam-spark");
        folder.toFile().deleteOnExit();
        List<Path> jars = new ArrayList<>();
        try (ZipFile own = new ZipFile(ownJar().toFile())) {
            for (ZipEntry entry : Collections.list(own.entries())) {
                if (entry.getName().startsWith(NESTED) && entry.getName().endsWith(".jar")) {
                    Path jar = folder.resolve(Path.of(entry.getName()).getFileName());
                    jar.toFile().deleteOnExit();
                    try (InputStream in = own.getInputStream(entry)) {
                        Files.copy(in, jar);
                    }
                    jars.add(jar);
                }
            }
        }
        return jars;
    }

    /** One jar for each entry that exists. */
    static byte[][] pack(List<Path> classPath) throws IOException {
        List<byte[]> jars = new ArrayList<>();
        for (Path entry : classPath) {
            if (Files.exists(entry)) {
                jars.add(Files.isDirectory(entry) ? zip(entry) : Files.readAllBytes(entry));
            }
        }
        return jars.toArray(byte[][]::new);
    }

    static List<Path> unpack(byte[][] jars, Path folder) throws IOException {
        List<Path> classPath = new ArrayList<>();
        for (byte[] jar : jars) {
            classPath.add(Files.write(folder.resolve(classPath.size() + ".jar"), jar));
        }
        return classPath;
    }

    private static byte[] zip(Path folder) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes);
                Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                zip.putNextEntry(new ZipEntry(folder.relativize(file).toString().replace(File.separatorChar, '/')));
                Files.copy(file, zip);
            }
        }
        return bytes.toByteArray();
    }
}
