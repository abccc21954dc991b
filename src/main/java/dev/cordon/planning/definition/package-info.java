/** A scenario document: what it may say, and the numbers that it gives each element. */
@NullMarked
package dev.cordon.planning.definition;

import org.jspecify.annotations.NullMarked;
