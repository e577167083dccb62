/** Users' data files. Start at {@link org.azar.api.data.TableReader}. */
@NullMarked
package org.azar.api.data;

import org.jspecify.annotations.NullMarked;
