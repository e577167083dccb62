package org.azar.app.cli;

import java.io.PrintWriter;
import java.util.function.BooleanSupplier;

/**
 * Where a command writes, and how it hears of Ctrl-C.
 *
 * @param interactive whether a person is watching standard error
 */
record Terminal(PrintWriter out, PrintWriter err, boolean interactive, BooleanSupplier interrupted) {}
