/** Bayesian models and their samplers. Start at {@link org.azar.markov.mcmc.BayesianModel}. */
@NullMarked
package org.azar.markov.mcmc;

import org.jspecify.annotations.NullMarked;
