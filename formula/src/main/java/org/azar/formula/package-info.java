/** Models written as formulas. Start at {@link org.azar.formula.Scope}. */
@NullMarked
package org.azar.formula;

import org.jspecify.annotations.NullMarked;
