/** Rosters: one drawn inspection set for each of a team's shifts in a range of days, stored once and never changed. */
@NullMarked
package dev.cordon.roster;

import org.jspecify.annotations.NullMarked;
