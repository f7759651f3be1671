/** Simulates stocks with each process and density, and tests whether fits find the truth. */
@NullMarked
package sam.bench.recovery;

import org.jspecify.annotations.NullMarked;
