/** What every solver implements, and the searches that several methods share. */
@NullMarked
package dev.cordon.core.internal.method.common;

import org.jspecify.annotations.NullMarked;
