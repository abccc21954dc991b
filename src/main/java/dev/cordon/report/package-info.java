/** A result as files for people and programs, and the check of a report that comes back. */
@NullMarked
package dev.cordon.report;

import org.jspecify.annotations.NullMarked;
