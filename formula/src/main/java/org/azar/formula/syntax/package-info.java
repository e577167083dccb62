/** From the text of a formula to its tree. Start at {@link org.azar.formula.syntax.Parser}. */
@NullMarked
package org.azar.formula.syntax;

import org.jspecify.annotations.NullMarked;
