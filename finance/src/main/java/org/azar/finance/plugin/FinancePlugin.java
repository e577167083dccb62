package org.azar.finance.plugin;

import java.util.List;
import org.azar.api.plugin.Contribution;
import org.azar.api.plugin.Plugin;

/** Contributes the tasks of finance. */
public final class FinancePlugin implements Plugin {
    @Override
    public String id() {
        return "finance";
    }

    @Override
    public String summary() {
        return "Exotic options and their Greeks, and a portfolio's value at risk.";
    }

    @Override
    public List<Contribution> contributions() {
        return List.of(OptionTask.TYPE, PortfolioTask.TYPE);
    }
}
