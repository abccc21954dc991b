/** The week that is kept with a scenario, the plans that it needs, and its page. */
@NullMarked
package dev.cordon.roster.week;

import org.jspecify.annotations.NullMarked;
