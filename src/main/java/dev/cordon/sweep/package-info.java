/** One scenario run across a range of one parameter, as a batch. */
@NullMarked
package dev.cordon.sweep;

import org.jspecify.annotations.NullMarked;
