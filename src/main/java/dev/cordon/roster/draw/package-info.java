/** Who is on duty, who takes which place, and how they get there. It stores nothing. */
@NullMarked
package dev.cordon.roster.draw;

import org.jspecify.annotations.NullMarked;
