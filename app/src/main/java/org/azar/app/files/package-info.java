/** Reads users' files as they save them. */
@NullMarked
package org.azar.app.files;

import org.jspecify.annotations.NullMarked;
