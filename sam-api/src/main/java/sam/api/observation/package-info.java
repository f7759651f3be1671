/** The extension points for the variance of observations and for what an index measures. */
@NullMarked
package sam.api.observation;

import org.jspecify.annotations.NullMarked;
