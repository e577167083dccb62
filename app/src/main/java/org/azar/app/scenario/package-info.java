/** From a scenario file to a task's record. Start at {@link org.azar.app.scenario.Scenario}. */
@NullMarked
package org.azar.app.scenario;

import org.jspecify.annotations.NullMarked;
