/** The threads of a run, which the modules share and users do not see. Start at {@link org.azar.api.thread.WorkerPool}. */
@NullMarked
package org.azar.api.thread;

import org.jspecify.annotations.NullMarked;
