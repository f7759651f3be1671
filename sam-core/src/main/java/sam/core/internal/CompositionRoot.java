package sam.core.internal;

import com.google.common.base.Suppliers;
import com.google.inject.Binder;
import com.google.inject.CreationException;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.Module;
import com.google.inject.Provider;
import com.google.inject.ProvisionException;
import com.google.inject.TypeLiteral;
import com.google.inject.binder.LinkedBindingBuilder;
import com.google.inject.multibindings.MapBinder;
import com.google.inject.name.Names;
import com.google.inject.util.Modules;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import sam.api.InputException;
import sam.api.plugin.Catalogue;
import sam.api.plugin.Catalogue.Entry;
import sam.api.plugin.Component;
import sam.api.plugin.ExtensionPoint;

/** The one Guice module. It installs the modules that were found, and binds each extension point as a map by name. */
public final class CompositionRoot implements Module {
    private static final TypeLiteral<String> NAME = TypeLiteral.get(String.class);
    private static final TypeLiteral<Component<?>> COMPONENT = new TypeLiteral<>() {};
    private static final TypeLiteral<Map<String, Component<?>>> BY_NAME = new TypeLiteral<>() {};

    private final List<Module> modules;
    private final List<Entry> listed;

    private CompositionRoot(List<Module> modules, List<Entry> listed) {
        this.modules = modules;
        this.listed = listed;
    }

    /** The components on the class path and in any folder of jars, with the user's modules over them. */
    public static Catalogue catalogue(ClassLoader loader, Optional<Path> pluginsFolder, List<Module> overrides) {
        List<Providers> places = new ArrayList<>(List.of(Providers.onClassPath(loader)));
        pluginsFolder.ifPresent(folder -> places.addAll(PluginFolder.open(folder, loader)));
        List<Module> modules =
                places.stream().flatMap(place -> place.modules().stream()).toList();
        // A component tells its own name. So one that needs services is made once to learn it, before the maps are
        // bound.
        Supplier<Injector> services =
                Suppliers.memoize(() -> new CompositionRoot(modules, List.of()).injector(overrides));
        List<Entry> listed = places.stream()
                .flatMap(place -> place.entries(services).stream())
                .toList();
        Providers.checkUnique(listed);

        Injector injector = new CompositionRoot(modules, listed).injector(overrides);
        List<Entry> entries = new ArrayList<>();
        for (ExtensionPoint point : ExtensionPoint.values()) {
            Map<String, Component<?>> byName =
                    wiring(() -> injector.getInstance(Key.get(BY_NAME, Names.named(point.name()))));
            new TreeMap<>(byName).forEach((name, component) -> entries.add(Providers.bound(point, name, component)));
        }
        places.forEach(place -> place.checkUsed(entries));
        return new ServiceCatalogue(entries);
    }

    /** The entry of the map leads to a key of its own, which an overriding module can bind anew. */
    public static LinkedBindingBuilder<Component<?>> bind(Binder binder, ExtensionPoint point, String name) {
        return bind(binder, map(binder, point), point, name);
    }

    @Override
    public void configure(Binder binder) {
        binder.disableCircularProxies();
        modules.forEach(binder::install);
        for (ExtensionPoint point : ExtensionPoint.values()) {
            MapBinder<String, Component<?>> map = map(binder, point);
            for (Entry entry : listed) {
                if (entry.point() != point) {
                    continue;
                }
                LinkedBindingBuilder<Component<?>> binding =
                        bind(binder, map, point, entry.description().name());
                if (Providers.needsServices(entry.component().getClass())) {
                    binding.to(Providers.type(entry.component()));
                } else {
                    // Unlike toInstance, this spares every start a search for members to inject.
                    binding.toProvider(new Ready(entry.component()));
                }
            }
        }
    }

    private Injector injector(List<Module> overrides) {
        return wiring(() -> Guice.createInjector(
                overrides.isEmpty() ? this : Modules.override(this).with(overrides)));
    }

    private static MapBinder<String, Component<?>> map(Binder binder, ExtensionPoint point) {
        return MapBinder.newMapBinder(binder, NAME, COMPONENT, Names.named(point.name()));
    }

    private static LinkedBindingBuilder<Component<?>> bind(
            Binder binder, MapBinder<String, Component<?>> map, ExtensionPoint point, String name) {
        Key<Component<?>> key = Key.get(COMPONENT, Names.named(point.label() + " " + name));
        map.addBinding(name).to(key);
        return binder.bind(key);
    }

    private static <T> T wiring(Supplier<T> work) {
        try {
            return work.get();
        } catch (CreationException | ProvisionException | LinkageError e) {
            throw new InputException("the components cannot be wired together: " + Providers.cause(e), e);
        }
    }

    private record Ready(Component<?> get) implements Provider<Component<?>> {}
}
