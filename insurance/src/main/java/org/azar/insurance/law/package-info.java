/** What the laws of claims must be. */
@NullMarked
package org.azar.insurance.law;

import org.jspecify.annotations.NullMarked;
