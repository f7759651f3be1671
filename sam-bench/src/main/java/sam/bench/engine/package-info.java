/** JMH benchmarks of the engine's inner loops. */
@NullMarked
package sam.bench.engine;

import org.jspecify.annotations.NullMarked;
