/** The keys of model.yaml, and how their values become typed settings. */
@NullMarked
package sam.io.internal.settings;

import org.jspecify.annotations.NullMarked;
