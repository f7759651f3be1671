package sam.spark.internal.host;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import org.apache.spark.SparkFiles;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;
import scala.Function1;
import scala.collection.Iterator;

/** Runs one job on an executor, which sets up SAM once and each batch once. */
final class Work implements Function1<Iterator<Integer>, byte[]>, Serializable {
    private static final long serialVersionUID = 1L;

    private record Installed(ClassLoader loader, Path folder) {}

    private record Opened(long parcel, Installed sam, IntFunction<?> jobs) {}

    /** The latest batch; a command runs one at a time. */
    private static @Nullable Opened opened;

    private final Broadcast<byte[][]> classPath;
    private final Broadcast<byte[]> parcel;

    Work(Broadcast<byte[][]> classPath, Broadcast<byte[]> parcel) {
        this.classPath = classPath;
        this.parcel = parcel;
    }

    @Override
    public byte[] apply(Iterator<Integer> partition) {
        int index = partition.next();
        try {
            Opened batch = open(classPath, parcel);
            return (byte[])
                    SamLoader.within(batch.sam().loader(), () -> batch.jobs().apply(index));
        } catch (Exception | LinkageError | StackOverflowError e) {
            // The driver's Spark could not load the class of one of SAM's exceptions, so only the text goes back.
            Throwable cause = e instanceof ReflectiveOperationException && e.getCause() != null ? e.getCause() : e;
            IllegalStateException plain = new IllegalStateException(cause.toString());
            plain.setStackTrace(cause.getStackTrace());
            throw plain;
        }
    }

    private static synchronized Opened open(Broadcast<byte[][]> classPath, Broadcast<byte[]> parcel) throws Exception {
        Opened batch = opened;
        if (batch == null || batch.parcel() != parcel.id()) {
            Installed sam = batch == null ? install(classPath.value()) : batch.sam();
            byte[] bytes = parcel.value();
            Object jobs = SamLoader.within(
                    sam.loader(),
                    () -> sam.loader()
                            .loadClass("sam.diagnostics.Cluster")
                            .getMethod("open", byte[].class, Path.class)
                            .invoke(null, bytes, sam.folder()));
            batch = new Opened(parcel.id(), sam, (IntFunction<?>) jobs);
            opened = batch;
        }
        return batch;
    }

    /** Into the application's own folder on this worker, which Spark clears away. */
    private static Installed install(byte[][] jars) throws IOException {
        Path folder = Files.createTempDirectory(
                Path.of(SparkFiles.getRootDirectory()).toAbsolutePath().normalize(), "sam");
        return new Installed(new SamLoader(ClassPath.unpack(jars, folder)), folder);
    }
}
