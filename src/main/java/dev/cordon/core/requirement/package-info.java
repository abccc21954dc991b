/** Requirements given member by member, and the conservation law that turns them into discounts (§6). */
@NullMarked
package dev.cordon.core.requirement;

import org.jspecify.annotations.NullMarked;
