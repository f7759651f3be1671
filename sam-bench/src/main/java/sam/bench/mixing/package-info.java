/** Simulates stocks that mix, with code that shares nothing with the model, and studies how well they are recovered. */
@NullMarked
package sam.bench.mixing;

import org.jspecify.annotations.NullMarked;
