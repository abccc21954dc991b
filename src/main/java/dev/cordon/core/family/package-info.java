/** What the adversary chooses from. */
@NullMarked
package dev.cordon.core.family;

import org.jspecify.annotations.NullMarked;
