/** Laws that are made from other laws, or from a density. */
@NullMarked
package org.azar.rng.composite;

import org.jspecify.annotations.NullMarked;
