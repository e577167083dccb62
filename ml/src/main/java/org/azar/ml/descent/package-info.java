/** A descent under way, as training and minimising share it. */
@NullMarked
package org.azar.ml.descent;

import org.jspecify.annotations.NullMarked;
