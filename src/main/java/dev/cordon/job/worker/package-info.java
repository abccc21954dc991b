/** Runs a claimed job in this process: its memory, its time limit and its end. */
@NullMarked
package dev.cordon.job.worker;

import org.jspecify.annotations.NullMarked;
