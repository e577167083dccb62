/** What the distributions of claims must be. */
@NullMarked
package org.azar.insurance.distribution;

import org.jspecify.annotations.NullMarked;
