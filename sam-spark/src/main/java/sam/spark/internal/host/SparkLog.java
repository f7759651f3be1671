package sam.spark.internal.host;

import java.net.URISyntaxException;
import java.util.Objects;
import org.apache.logging.log4j.core.LoggerContext;
import org.apache.logging.log4j.core.config.Configuration;
import org.apache.spark.SparkConf;

/** Spark's log on the driver, which shares the screen with the command's own account. */
final class SparkLog {
    private SparkLog() {}

    /** Cuts it to one line for each warning, unless the user has configured it. */
    static void shorten(SparkConf settings) throws URISyntaxException {
        // Spark would do this at its first message, and so put its defaults back.
        settings.initializeLogIfNecessary(false, true);
        LoggerContext context = LoggerContext.getContext(false);
        Configuration present = context.getConfiguration();
        if (String.valueOf(present.getConfigurationSource().getLocation())
                .endsWith("org/apache/spark/log4j2-defaults.properties")) {
            context.setConfigLocation(Objects.requireNonNull(SparkLog.class.getResource("log4j2.properties"))
                    .toURI());
        }
    }
}
