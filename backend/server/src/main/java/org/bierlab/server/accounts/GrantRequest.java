package org.bierlab.server.accounts;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import org.jspecify.annotations.Nullable;

/**
 * What to call a new token, invitation or link, and how long it lasts.
 *
 * @param expiresInDays without it, tokens and links last until revoked and invitations 14 days
 */
public record GrantRequest(
    @Schema(example = "Autumn class") @Size(max = 200) @Nullable String name,
    @Min(1) @Max(3650) @Nullable Integer expiresInDays) {
  static final GrantRequest DEFAULT = new GrantRequest(null, null);
}
