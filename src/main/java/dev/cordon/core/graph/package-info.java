/** An immutable graph on flat arrays, and shortest paths in it. */
@NullMarked
package dev.cordon.core.graph;

import org.jspecify.annotations.NullMarked;
