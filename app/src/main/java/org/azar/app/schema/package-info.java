/** The JSON Schema of scenarios, by which editors complete and check them. */
@NullMarked
package org.azar.app.schema;

import org.jspecify.annotations.NullMarked;
