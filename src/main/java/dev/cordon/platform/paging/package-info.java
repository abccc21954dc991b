/** Parts of long lists. */
@NullMarked
package dev.cordon.platform.paging;

import org.jspecify.annotations.NullMarked;
