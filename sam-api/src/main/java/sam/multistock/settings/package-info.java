/** What the stocks of a joint model share. Each {@code place} says where a setting was written, for messages, and may be empty. */
@NullMarked
package sam.multistock.settings;

import org.jspecify.annotations.NullMarked;
