/** What is simulated and what is asked about it. Start at {@link org.azar.api.model.Model}. */
@NullMarked
package org.azar.api.model;

import org.jspecify.annotations.NullMarked;
