/** Parts of the core that are promised to nobody. */
@NullMarked
package dev.cordon.core.internal;

import org.jspecify.annotations.NullMarked;
