/** Runs of a scenario: their queue, the workers that solve them, and their progress. */
@NullMarked
package dev.cordon.job;

import org.jspecify.annotations.NullMarked;
