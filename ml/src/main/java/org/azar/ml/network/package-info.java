/** Layers, and back-propagation through them. A batch is rows of floats, and an image's row runs by line, column and channel. */
@NullMarked
package org.azar.ml.network;

import org.jspecify.annotations.NullMarked;
