package org.azar.app.plugins;

import com.google.inject.ConfigurationException;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.ProvisionException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.azar.api.data.TableReader;
import org.azar.api.plugin.Catalog;
import org.azar.api.plugin.Contribution;
import org.azar.api.plugin.MethodType;
import org.azar.api.plugin.Task;
import org.azar.api.plugin.TaskType;
import org.azar.api.run.RunControl;
import org.azar.app.files.Refusal;

/** The selected plugins, wired to the services that their tasks may ask for. */
public final class Host {
    private final Injector injector;

    public Host(Plugins plugins, RunControl control, TableReader tables) {
        injector = Guice.createInjector(binder -> {
            binder.bind(Plugins.class).toInstance(plugins);
            binder.bind(Catalog.class).toInstance(new SelectedCatalog(plugins));
            binder.bind(RunControl.class).toInstance(control);
            binder.bind(TableReader.class).toInstance(tables);
        });
    }

    public static List<TaskType<?>> tasksOf(Catalog catalog) {
        return catalog.contributions().stream()
                .<TaskType<?>>flatMap(offer -> offer instanceof TaskType<?> task ? Stream.of(task) : Stream.empty())
                .toList();
    }

    public Plugins plugins() {
        return injector.getInstance(Plugins.class);
    }

    public Catalog catalog() {
        return injector.getInstance(Catalog.class);
    }

    /** The methods that a task can be given. Its own hide general ones of the same name. */
    public List<MethodType<?>> methodsOf(TaskType<?> task) {
        Map<String, MethodType<?>> methods = new LinkedHashMap<>();
        task.methods().forEach(method -> methods.put(method.name(), method));
        for (Contribution offer : catalog().contributions()) {
            if (offer instanceof MethodType<?> method) {
                methods.putIfAbsent(method.name(), method);
            }
        }
        return List.copyOf(methods.values());
    }

    public <S extends Record> Task<S> create(TaskType<S> type) {
        try {
            return injector.getInstance(type.task());
        } catch (ConfigurationException | ProvisionException failure) {
            throw new Refusal(
                    "cannot create the task '%s': %s must have one constructor marked @Inject that does not fail and asks only for the host's services; -v shows the cause"
                            .formatted(type.name(), type.task().getName()),
                    failure);
        }
    }
}
