/** The syntax of model.yaml: reading it into a tree, and writing settings as YAML. */
@NullMarked
package sam.io.internal.yaml;

import org.jspecify.annotations.NullMarked;
