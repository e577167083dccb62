/** Laplace's and Poisson's equations, solved by random walks. Start at {@link org.azar.stochastic.pde.Dirichlet}. */
@NullMarked
package org.azar.stochastic.pde;

import org.jspecify.annotations.NullMarked;
