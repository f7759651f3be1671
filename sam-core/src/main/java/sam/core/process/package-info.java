/** The standard drifts and recruitment errors. They use nothing but the plugin interface. */
@NullMarked
package sam.core.process;

import org.jspecify.annotations.NullMarked;
