/** Formulas on arrays, and their gradients in reverse mode. */
@NullMarked
package org.azar.formula.array;

import org.jspecify.annotations.NullMarked;
