/** Tests of the modules together, and of plugins built outside the project. */
@NullMarked
package sam.integration;

import org.jspecify.annotations.NullMarked;
