/**
 * Finds where a rare output happens, and builds a proposal that covers every such region. All of it works on the standard
 * normal scores of a model's coordinates. Start at {@link org.azar.estimators.rare.ProposalSearch}.
 */
@NullMarked
package org.azar.estimators.rare;

import org.jspecify.annotations.NullMarked;
