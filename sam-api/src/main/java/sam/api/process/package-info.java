/** What changes over the years: latent series and fields, and the extension point for the drift of a quantity. */
@NullMarked
package sam.api.process;

import org.jspecify.annotations.NullMarked;
