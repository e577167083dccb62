/** What users write, and how faults in it are reported. Start at {@link org.azar.api.input.Fault}. */
@NullMarked
package org.azar.api.input;

import org.jspecify.annotations.NullMarked;
