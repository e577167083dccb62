/** Work in progress as bytes, so that a run can outlive its process or be shared with others. */
@NullMarked
package org.azar.api.state;

import org.jspecify.annotations.NullMarked;
