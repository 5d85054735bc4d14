package org.bierlab.server.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;

/** Answers that a browser saves as a file. */
public final class Downloads {
  private static final int MAX_STEM = 80;

  private Downloads() {}

  /**
   * Returns an attachment named after a user's text, of which it keeps letters and digits.
   *
   * @param extension with its leading dot
   */
  public static <T> ResponseEntity<T> of(String title, String extension, String mediaType, T body) {
    String stem = title.replaceAll("[^\\p{L}\\p{N}]+", "-").replaceAll("^-|-$", "");
    stem =
        stem.codePoints()
            .limit(MAX_STEM)
            .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
            .toString();
    String name = (stem.isEmpty() ? "lab" : stem) + extension;
    var disposition = ContentDisposition.attachment();
    boolean ascii = name.chars().allMatch(c -> c < 128);
    return ResponseEntity.ok()
        .contentType(MediaType.parseMediaType(mediaType))
        .header(
            HttpHeaders.CONTENT_DISPOSITION,
            (ascii ? disposition.filename(name) : disposition.filename(name, UTF_8))
                .build()
                .toString())
        .body(body);
  }
}
