package sam.spark;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import sam.spark.internal.host.ClassPath;
import sam.spark.internal.host.Driver;
import sam.spark.internal.host.SamLoader;

/** Runs a {@code sam} command as a Spark application: {@code spark-submit --master MASTER sam-spark.jar COMMAND ...}. */
public final class Submit {
    /** Set by {@code sam --spark} to its own class path, which then stands in for the copy of SAM in this jar. */
    private static final String CALLER = "SAM_SPARK_CALLER";

    private Submit() {}

    public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
        String caller = System.getenv(CALLER);
        List<Path> classPath = caller == null
                ? ClassPath.nested()
                : Stream.of(caller.split(File.pathSeparator)).map(Path::of).toList();
        if (caller != null) {
            Thread watch = new Thread(Submit::endWithCaller, "sam-caller");
            watch.setDaemon(true);
            watch.start();
        }
        Driver.ship(classPath);
        ClassLoader loader = new SamLoader(
                Stream.concat(classPath.stream(), Stream.of(ClassPath.ownJar())).toList());
        Thread.currentThread().setContextClassLoader(loader);
        // It ends the process, and Spark's shutdown hook then stops the application.
        loader.loadClass("sam.cli.Main").getMethod("main", String[].class).invoke(null, (Object) arguments);
    }

    /** The caller holds standard input open, so it ends when the caller does, however that is killed. */
    private static void endWithCaller() {
        try {
            System.in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException e) {
            // A broken pipe says the same.
        }
        System.exit(1);
    }
}
