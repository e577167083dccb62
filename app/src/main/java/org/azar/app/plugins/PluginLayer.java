package org.azar.app.plugins;

import com.google.inject.Guice;
import java.io.IOException;
import java.lang.module.Configuration;
import java.lang.module.FindException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ResolutionException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.azar.api.input.Wording;
import org.azar.api.plugin.Plugin;
import org.azar.app.files.Refusal;

/** Loads outside plugins, and the jars beside them, into a module layer below the host's. */
final class PluginLayer {
    private final Map<String, Path> jars = new LinkedHashMap<>();

    private final String origin;

    private PluginLayer(String origin) {
        this.origin = origin;
    }

    static PluginLayer of(List<Path> pluginPath) {
        var layer = new PluginLayer(
                Wording.allOf(pluginPath.stream().map(Path::toString).toList()));
        pluginPath.stream().flatMap(entry -> jarsOf(entry).stream()).distinct().forEach(layer::add);
        return layer;
    }

    List<Path> jars() {
        return List.copyOf(jars.values());
    }

    List<InstalledPlugin> load() {
        if (jars.isEmpty()) {
            return List.of();
        }
        List<InstalledPlugin> plugins;
        try {
            plugins = PluginLayer.class.getModule().isNamed() ? define() : onClassPath();
        } catch (FindException
                | ResolutionException
                | LayerInstantiationException
                | ServiceConfigurationError
                | LinkageError failure) {
            throw Plugins.broken(blame(failure).orElse(origin), failure);
        }
        if (plugins.isEmpty()) {
            throw new Refusal("no jar in %s provides %s; declare it in module-info.java or META-INF/services"
                    .formatted(origin, Plugin.class.getName()));
        }
        return plugins;
    }

    private static List<Path> jarsOf(Path entry) {
        if (Files.isRegularFile(entry)) {
            return List.of(entry);
        }
        try (Stream<Path> files = Files.list(entry)) {
            return files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList();
        } catch (IOException failure) {
            throw new Refusal("--plugin-path: cannot read the folder " + entry, failure);
        }
    }

    private void add(Path jar) {
        ModuleDescriptor module = describe(jar);
        boolean shipped = ModuleLayer.boot().findModule(module.name()).isPresent();
        boolean plugin = providers(module).findAny().isPresent();
        if (shipped && plugin) {
            throw new Refusal(jar + " is a duplicate of the built-in plugin " + module.name() + "; remove it");
        }
        // A copy of a library that the host ships is left out, so that both sides see the same classes.
        Path earlier = shipped ? null : jars.put(module.name(), jar);
        if (earlier != null) {
            throw new Refusal("%s is a duplicate of %s: both are the module %s; remove one"
                    .formatted(jar, earlier, module.name()));
        }
    }

    private static ModuleDescriptor describe(Path jar) {
        try {
            return ModuleFinder.of(jar).findAll().iterator().next().descriptor();
        } catch (FindException failure) {
            throw Plugins.broken(jar.toString(), failure);
        }
    }

    /** A host on the class path has no modules for a layer to read, and so reads the services from the jars' descriptors itself. */
    private List<InstalledPlugin> onClassPath() {
        List<URL> urls = new ArrayList<>();
        for (Path jar : jars.values()) {
            try {
                urls.add(jar.toUri().toURL());
            } catch (MalformedURLException failure) {
                throw Plugins.broken(jar.toString(), failure);
            }
        }
        var loader = new URLClassLoader(urls.toArray(URL[]::new), PluginLayer.class.getClassLoader());
        return jars.values().stream()
                .flatMap(jar -> providers(describe(jar))
                        .map(name -> InstalledPlugin.of(() -> create(name, loader), jar.toString())))
                .toList();
    }

    private static Stream<String> providers(ModuleDescriptor module) {
        return module.provides().stream()
                .filter(provides -> provides.service().equals(Plugin.class.getName()))
                .flatMap(provides -> provides.providers().stream());
    }

    private static Plugin create(String name, ClassLoader loader) {
        try {
            return Class.forName(name, true, loader)
                    .asSubclass(Plugin.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException failure) {
            throw new ServiceConfigurationError(name, failure);
        }
    }

    private List<InstalledPlugin> define() {
        ModuleLayer boot = ModuleLayer.boot();
        ModuleFinder finder = ModuleFinder.of(jars.values().toArray(Path[]::new));
        Configuration configuration = boot.configuration().resolve(finder, ModuleFinder.of(), jars.keySet());
        ModuleLayer.Controller controller = ModuleLayer.defineModulesWithOneLoader(
                configuration, List.of(boot), PluginLayer.class.getClassLoader());
        // The binder, the injector and the validator use reflection; this spares plugins an 'opens'.
        List<Module> reflectors = Stream.of(
                        PluginLayer.class, Guice.class, org.hibernate.validator.HibernateValidator.class)
                .map(Class::getModule)
                .toList();
        for (Module module : controller.layer().modules()) {
            module.getPackages().forEach(name -> reflectors.forEach(to -> controller.addOpens(module, name, to)));
        }
        return ServiceLoader.load(controller.layer(), Plugin.class).stream()
                .filter(provider -> jars.containsKey(provider.type().getModule().getName()))
                .map(provider -> InstalledPlugin.of(
                        provider,
                        String.valueOf(jars.get(provider.type().getModule().getName()))))
                .toList();
    }

    /** The jar whose module a failure names. */
    private Optional<String> blame(Throwable failure) {
        return jars.entrySet().stream()
                .filter(jar -> String.valueOf(failure.getMessage()).contains(jar.getKey()))
                .map(jar -> jar.getValue().toString())
                .findFirst();
    }
}
