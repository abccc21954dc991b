/** The way in: the first account, signing in, tokens, and the filters that know the caller of every request. */
@NullMarked
package dev.cordon.access;

import org.jspecify.annotations.NullMarked;
