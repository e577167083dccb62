/** What is paid on one claim, and the laws of that. */
@NullMarked
package org.azar.insurance.claim;

import org.jspecify.annotations.NullMarked;
