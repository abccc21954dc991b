/** Everything that a team has as one versioned file, and a new team made from such a file. */
@NullMarked
package dev.cordon.archive;

import org.jspecify.annotations.NullMarked;
