package org.bierlab.server.web;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import org.bierlab.engine.api.Limits;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Bounds the size of API bodies and ignores their declared type. Routes read bytes or JSON, and
 * curl calls both a form unless it is told otherwise.
 */
@Component
class BodyFilter extends OncePerRequestFilter {
  /** Enough to sign in, which is all that a caller without credentials can do. */
  private static final long ANONYMOUS_BYTES = 16 << 10;

  private final Limits limits;

  BodyFilter(Limits limits) {
    this.limits = limits;
  }

  @Override
  protected boolean shouldNotFilter(HttpServletRequest request) {
    return request.getMethod().equals("GET");
  }

  @Override
  protected void doFilterInternal(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws ServletException, IOException {
    boolean anonymous = request.getUserPrincipal() == null;
    long limit = anonymous ? ANONYMOUS_BYTES : limits.fileBytes();
    var tooLarge =
        new Refusal(
            HttpStatus.CONTENT_TOO_LARGE,
            "The body is larger than the limit of "
                + limit
                + " bytes "
                + (anonymous
                    ? "for signing in."
                    : "(fileBytes, set by BIERLAB_LIMITS_FILE_BYTES)."));
    if (request.getContentLengthLong() > limit) {
      Problems.write(response, tooLarge);
    } else {
      chain.doFilter(
          new JsonRequest(request, new BoundedStream(request.getInputStream(), limit, tooLarge)),
          response);
    }
  }

  private static final class JsonRequest extends HttpServletRequestWrapper {
    private final ServletInputStream body;

    JsonRequest(HttpServletRequest request, ServletInputStream body) {
      super(request);
      this.body = body;
    }

    @Override
    public ServletInputStream getInputStream() {
      return body;
    }

    @Override
    public String getContentType() {
      return MediaType.APPLICATION_JSON_VALUE;
    }

    @Override
    public String getHeader(String name) {
      return HttpHeaders.CONTENT_TYPE.equalsIgnoreCase(name)
          ? getContentType()
          : super.getHeader(name);
    }

    @Override
    public Enumeration<String> getHeaders(String name) {
      return HttpHeaders.CONTENT_TYPE.equalsIgnoreCase(name)
          ? Collections.enumeration(List.of(getContentType()))
          : super.getHeaders(name);
    }
  }

  private static final class BoundedStream extends ServletInputStream {
    private final ServletInputStream source;
    private final Refusal tooLarge;
    private long left;

    BoundedStream(ServletInputStream source, long limit, Refusal tooLarge) {
      this.source = source;
      this.left = limit;
      this.tooLarge = tooLarge;
    }

    @Override
    public int read() throws IOException {
      int value = source.read();
      count(value < 0 ? 0 : 1);
      return value;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int read = source.read(buffer, offset, length);
      count(Math.max(read, 0));
      return read;
    }

    private void count(int bytes) {
      left -= bytes;
      if (left < 0) {
        throw tooLarge;
      }
    }

    @Override
    public boolean isFinished() {
      return source.isFinished();
    }

    @Override
    public boolean isReady() {
      return source.isReady();
    }

    @Override
    public void setReadListener(ReadListener listener) {
      source.setReadListener(listener);
    }
  }
}
