/** Runs independent chains side by side. */
@NullMarked
package org.azar.markov.parallel;

import org.jspecify.annotations.NullMarked;
