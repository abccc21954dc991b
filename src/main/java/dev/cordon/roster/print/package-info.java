/** A roster's sheets, tables and calendars. */
@NullMarked
package dev.cordon.roster.print;

import org.jspecify.annotations.NullMarked;
