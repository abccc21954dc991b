/** Which waiting job a worker takes next. */
@NullMarked
package dev.cordon.job.queue;

import org.jspecify.annotations.NullMarked;
