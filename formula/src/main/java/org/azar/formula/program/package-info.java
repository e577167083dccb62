/** Runs graphs on batches of paths. Start at {@link org.azar.formula.program.Program}. */
@NullMarked
package org.azar.formula.program;

import org.jspecify.annotations.NullMarked;
