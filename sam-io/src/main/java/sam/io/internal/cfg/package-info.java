/** Reads SAM's model.cfg into the tree of model.yaml. Its integer codes go no further than this package. */
@NullMarked
package sam.io.internal.cfg;

import org.jspecify.annotations.NullMarked;
