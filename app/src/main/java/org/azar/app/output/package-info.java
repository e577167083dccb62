/** Results and manuals as text and JSON. */
@NullMarked
package org.azar.app.output;

import org.jspecify.annotations.NullMarked;
