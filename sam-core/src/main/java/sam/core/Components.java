package sam.core;

import com.google.inject.Binder;
import com.google.inject.binder.LinkedBindingBuilder;
import sam.api.plugin.Component;
import sam.api.plugin.ExtensionPoint;
import sam.core.internal.CompositionRoot;

/**
 * Binds components from a Guice module. Each extension point is a map by name, which any component can have injected
 * as {@code @Named("RECRUITMENT") Map<String, Component<?>>}, and so on for each {@link ExtensionPoint}.
 *
 * <pre>{@code
 * Sam.createWith(binder -> Components.bind(binder, ExtensionPoint.RECRUITMENT, "mine").to(MyCurve.class));
 * }</pre>
 */
public final class Components {
    private Components() {}

    /** Adds a component under the name that it gives itself. In a module for {@link Sam#createWith}, it replaces any of that name. */
    public static LinkedBindingBuilder<Component<?>> bind(Binder binder, ExtensionPoint point, String name) {
        return CompositionRoot.bind(binder, point, name);
    }
}
