/** The draws behind the methods. Most wrap another design; {@link org.azar.estimators.design.Independent} is the base. */
@NullMarked
package org.azar.estimators.design;

import org.jspecify.annotations.NullMarked;
