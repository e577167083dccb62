package org.azar.app.plugins;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.azar.api.plugin.Catalog;
import org.azar.api.plugin.Contribution;

/** The catalog of the contributions that Guice has collected. */
@jakarta.inject.Singleton
final class SelectedCatalog implements Catalog {
    private final List<Contribution> contributions;
    private final Plugins plugins;

    @Inject
    SelectedCatalog(Set<Contribution> contributions, Plugins plugins) {
        this.contributions = List.copyOf(contributions);
        this.plugins = plugins;
    }

    @Override
    public List<Contribution> contributions() {
        return contributions;
    }

    @Override
    public Optional<String> unselectedProvider(String name) {
        return plugins.installed().stream()
                .filter(plugin -> !plugins.selected().contains(plugin))
                .filter(plugin -> plugin.contributions().stream()
                        .anyMatch(offer -> offer.name().equals(name)))
                .map(InstalledPlugin::id)
                .findFirst();
    }
}
