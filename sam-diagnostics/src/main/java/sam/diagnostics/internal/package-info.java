/** What the diagnostics have in common. */
@NullMarked
package sam.diagnostics.internal;

import org.jspecify.annotations.NullMarked;
