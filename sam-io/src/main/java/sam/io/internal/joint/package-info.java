/** The YAML file of a model of several stocks, and its composition samples. */
@NullMarked
package sam.io.internal.joint;

import org.jspecify.annotations.NullMarked;
