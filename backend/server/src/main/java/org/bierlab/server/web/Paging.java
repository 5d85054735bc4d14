package org.bierlab.server.web;

import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.bierlab.engine.api.InvalidInputException;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Pageable;

/** The {@code page} and {@code size} of a list's query. */
@ParameterObject
public record Paging(
    @Parameter(description = "The page, from 0.") @Schema(defaultValue = "0", minimum = "0")
        @Nullable Integer page,
    @Parameter(description = "Items on a page.")
        @Schema(defaultValue = "50", minimum = "1", maximum = "1000")
        @Nullable Integer size) {
  private static final int DEFAULT_SIZE = 50;
  private static final int MAX_SIZE = 1000;
  private static final int MAX_PAGE = 1_000_000;

  public Paging {
    if (page != null && (page < 0 || page > MAX_PAGE)) {
      throw new InvalidInputException("page", "must be from 0 to " + MAX_PAGE);
    }
    if (size != null && (size < 1 || size > MAX_SIZE)) {
      throw new InvalidInputException("size", "must be from 1 to " + MAX_SIZE);
    }
  }

  public int limit() {
    return size == null ? DEFAULT_SIZE : size;
  }

  public int offset() {
    return number() * limit();
  }

  public Pageable pageable() {
    return PageRequest.of(number(), limit());
  }

  /** Wraps the items that were fetched with {@link #limit} and {@link #offset}. */
  public <T> Page<T> of(List<T> items, long total) {
    return new Page<>(items, number(), limit(), total);
  }

  /** Wraps what a repository found for {@link #pageable}. */
  public <T> Page<T> of(org.springframework.data.domain.Page<T> found) {
    return of(found.getContent(), found.getTotalElements());
  }

  /** Cuts this page from a whole list. */
  public <T> Page<T> slice(List<T> all) {
    return of(all.stream().skip(offset()).limit(limit()).toList(), all.size());
  }

  private int number() {
    return page == null ? 0 : page;
  }
}
