/** Who is calling: accounts, sessions, tokens, invitations and the security filters. */
@NullMarked
package org.bierlab.server.accounts;

import org.jspecify.annotations.NullMarked;
