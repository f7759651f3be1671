/** What all extension points share: how a component describes itself and declares its parameters. */
@NullMarked
package sam.api.plugin;

import org.jspecify.annotations.NullMarked;
