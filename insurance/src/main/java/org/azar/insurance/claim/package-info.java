/** What is paid on one claim, and the distributions of that. */
@NullMarked
package org.azar.insurance.claim;

import org.jspecify.annotations.NullMarked;
