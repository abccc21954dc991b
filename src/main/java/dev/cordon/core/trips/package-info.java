/** What a caller needs to pose the question {@code compliance} and to read its answer. */
@NullMarked
package dev.cordon.core.trips;

import org.jspecify.annotations.NullMarked;
