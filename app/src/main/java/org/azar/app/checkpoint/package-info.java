/** The file that {@code --checkpoint} names. */
@NullMarked
package org.azar.app.checkpoint;

import org.jspecify.annotations.NullMarked;
