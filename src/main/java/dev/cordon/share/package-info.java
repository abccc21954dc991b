/** Read-only links to one result, for people outside its team. */
@NullMarked
package dev.cordon.share;

import org.jspecify.annotations.NullMarked;
