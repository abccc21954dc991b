/** The method {@code intervals}: a circulation, and intervals read off its potentials. */
@NullMarked
package dev.cordon.core.internal.method.intervals;

import org.jspecify.annotations.NullMarked;
