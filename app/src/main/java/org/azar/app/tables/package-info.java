/** Reads users' CSV, TSV and xlsx files for every plugin. Start at {@link org.azar.app.tables.TableFiles}. */
@NullMarked
package org.azar.app.tables;

import org.jspecify.annotations.NullMarked;
