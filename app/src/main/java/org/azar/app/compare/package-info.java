/** Sets the methods that apply to a scenario side by side. */
@NullMarked
package org.azar.app.compare;

import org.jspecify.annotations.NullMarked;
