package org.azar.app.cli;

import java.util.List;
import org.azar.api.result.Warning;
import org.azar.app.plugins.Host;
import org.azar.app.scenario.Constraints;
import org.azar.app.scenario.Scenario;
import org.azar.app.tables.TableFiles;

/** A scenario from the command line, with the host that can prepare it or a changed copy of it. */
record Session(Scenario scenario, Host host, Constraints constraints, TableFiles tables, Watch watch) {
    Scenario.Prepared prepare(Scenario version) {
        return version.prepare(host, constraints);
    }

    /** The warnings about the data files that have been read. */
    List<Warning> warnings() {
        return tables.warnings();
    }
}
