package org.azar.app.plugins;

import java.util.List;
import java.util.Optional;
import org.azar.api.plugin.Catalog;
import org.azar.api.plugin.Contribution;

/** The catalog of the selected plugins' contributions. */
record SelectedCatalog(Plugins plugins) implements Catalog {
    @Override
    public List<Contribution> contributions() {
        return plugins.selected().stream()
                .flatMap(plugin -> plugin.contributions().stream())
                .toList();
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
