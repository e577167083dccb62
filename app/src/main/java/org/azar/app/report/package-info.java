/** The HTML report: one page that holds its own data, styles and scripts. */
@NullMarked
package org.azar.app.report;

import org.jspecify.annotations.NullMarked;
