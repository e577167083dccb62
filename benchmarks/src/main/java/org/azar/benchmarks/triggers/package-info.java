/**
 * The trigger study: random models of a common quantity plus things that seldom happen, with answers that owe nothing to Azar.
 * Start at {@link org.azar.benchmarks.triggers.TriggerStudy}.
 */
@NullMarked
package org.azar.benchmarks.triggers;

import org.jspecify.annotations.NullMarked;
