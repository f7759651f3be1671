/** The JSON schema of model.yaml. */
@NullMarked
package sam.io.internal.schema;

import org.jspecify.annotations.NullMarked;
