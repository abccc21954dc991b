/** A solver for each of the paper's five questions, over whichever method fits the family. */
@NullMarked
package dev.cordon.core.internal.method.paper;

import org.jspecify.annotations.NullMarked;
