/** Turns what the R package stockassessment saves, a fit or its data and configuration, into a stock and settings. */
@NullMarked
package sam.io.internal.saved;

import org.jspecify.annotations.NullMarked;
