/** Who someone is: accounts, their passwords, their browser logins and their API tokens. */
@NullMarked
package dev.cordon.account;

import org.jspecify.annotations.NullMarked;
