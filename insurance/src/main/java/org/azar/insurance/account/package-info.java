/** How a year's claims become the variables that outputs use: gross, ceded, net and count. */
@NullMarked
package org.azar.insurance.account;

import org.jspecify.annotations.NullMarked;
