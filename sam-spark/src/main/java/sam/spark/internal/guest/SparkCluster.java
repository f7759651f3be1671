package sam.spark.internal.guest;

import java.util.PrimitiveIterator;
import java.util.function.ObjIntConsumer;
import sam.diagnostics.Cluster;
import sam.diagnostics.ClusterException;
import sam.spark.internal.host.Driver;

/** The Spark application that this process drives. The commands find it as a service. */
public final class SparkCluster implements Cluster {
    /** The service loader calls this. */
    public SparkCluster() {}

    @Override
    public void run(String name, byte[] parcel, PrimitiveIterator.OfInt indices, ObjIntConsumer<byte[]> receiver)
            throws InterruptedException {
        try {
            Driver.get().run(name, parcel, indices, receiver);
        } catch (Driver.Failure e) {
            throw new ClusterException(String.valueOf(e.getMessage()), e);
        }
    }
}
