/** Distributions over inspection sets, and the constructions that give them. */
@NullMarked
package dev.cordon.core.plan;

import org.jspecify.annotations.NullMarked;
