package sam.bench;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sam.api.Assessment;
import sam.core.Sam;
import sam.io.ModelFiles;

class LongSeriesTest {
    private final Sam sam = Sam.create().withThreads(1);

    @Test
    void tenTimesTheYearsAllocateAtMostTwelveTimesAsMuch(@TempDir Path folder) throws IOException {
        Assessment few = ModelFiles.read(LongSeries.write(folder, 50, "cubic-regression"), sam.catalogue());
        Assessment many = ModelFiles.read(LongSeries.write(folder, 500, "cubic-regression"), sam.catalogue());
        sam.fit(few);

        assertThat(many.stock().catchYears().size()).isEqualTo(500);
        assertThat(allocated(many) / allocated(few)).isBetween(2.0, 12.0);
    }

    private double allocated(Assessment assessment) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        assertThat(sam.fit(assessment).failure()).isEmpty();
        return threads.getCurrentThreadAllocatedBytes() - before;
    }
}
