/** From trees to graphs, by looking up names and checking calls. Start at {@link org.azar.formula.meaning.Resolver}. */
@NullMarked
package org.azar.formula.meaning;

import org.jspecify.annotations.NullMarked;
