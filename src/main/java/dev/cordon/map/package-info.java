/** Where a network's nodes are drawn, and the data from which the browser draws networks, scenarios and results. */
@NullMarked
package dev.cordon.map;

import org.jspecify.annotations.NullMarked;
