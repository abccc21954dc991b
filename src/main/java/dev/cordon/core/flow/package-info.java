/** The most profitable flow through a network, in exact integers: a minimum-cost circulation. */
@NullMarked
package dev.cordon.core.flow;

import org.jspecify.annotations.NullMarked;
