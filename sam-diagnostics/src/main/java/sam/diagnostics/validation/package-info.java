/** Tests of how well models predict data that they were not given, and the choice of a model by those tests. */
@NullMarked
package sam.diagnostics.validation;

import org.jspecify.annotations.NullMarked;
