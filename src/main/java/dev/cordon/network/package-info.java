/** Saved networks and their versions, which never change. */
@NullMarked
package dev.cordon.network;

import org.jspecify.annotations.NullMarked;
