/** What a run shows of its samples, on request: a table of them, and charts of their distributions. */
@NullMarked
package org.azar.estimators.picture;

import org.jspecify.annotations.NullMarked;
