/** Where a user starts: recent work, running jobs, and examples that run in a click. */
@NullMarked
package dev.cordon.home;

import org.jspecify.annotations.NullMarked;
