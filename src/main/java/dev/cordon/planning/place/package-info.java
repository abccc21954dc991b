/** A network's places, as people name and type them. */
@NullMarked
package dev.cordon.planning.place;

import org.jspecify.annotations.NullMarked;
