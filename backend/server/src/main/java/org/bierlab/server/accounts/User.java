package org.bierlab.server.accounts;

import java.time.Instant;

/**
 * An account.
 *
 * @param admin administrators manage accounts and act as owners of every lab
 * @param hasPassword false for the first administrator until a password is set
 */
public record User(
    String id,
    String username,
    boolean admin,
    boolean disabled,
    boolean hasPassword,
    Instant createdAt) {}
