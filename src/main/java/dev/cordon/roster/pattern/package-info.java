/** When a team works and with whom: its days, shifts and crews. */
@NullMarked
package dev.cordon.roster.pattern;

import org.jspecify.annotations.NullMarked;
