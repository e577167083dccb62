/** Simulates years of claims, from their own distributions or from mixtures that favour bad years. */
@NullMarked
package org.azar.insurance.year;

import org.jspecify.annotations.NullMarked;
