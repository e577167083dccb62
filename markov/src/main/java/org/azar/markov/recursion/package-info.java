/** Chains that are given by a formula for their next state. */
@NullMarked
package org.azar.markov.recursion;

import org.jspecify.annotations.NullMarked;
