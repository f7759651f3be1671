/** The choices that turn a stock's data into a model. */
@NullMarked
package sam.api.settings;

import org.jspecify.annotations.NullMarked;
