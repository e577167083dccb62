/** Importance sampling of the shocks of an option's paths. */
@NullMarked
package org.azar.finance.drift;

import org.jspecify.annotations.NullMarked;
