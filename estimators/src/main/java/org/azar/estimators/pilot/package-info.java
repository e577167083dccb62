/** What methods learn of a model before they sample it. */
@NullMarked
package org.azar.estimators.pilot;

import org.jspecify.annotations.NullMarked;
