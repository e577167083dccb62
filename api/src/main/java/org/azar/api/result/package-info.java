/** What a run returns: plain data, which the host prints or draws. Start at {@link org.azar.api.result.Result}. */
@NullMarked
package org.azar.api.result;

import org.jspecify.annotations.NullMarked;
