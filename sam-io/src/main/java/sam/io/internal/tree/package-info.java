/** The tree that model.yaml and model.cfg are both read into, with the file and line of every node. */
@NullMarked
package sam.io.internal.tree;

import org.jspecify.annotations.NullMarked;
