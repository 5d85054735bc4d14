package org.bierlab.server.web;

import jakarta.servlet.http.HttpServletRequest;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.bierlab.server.settings.Settings;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;

/** The names under which this service may be reached. */
@Component
public class Site {
  /** An address cannot be rebound by an attacker's DNS, so any is allowed. */
  private static final Pattern ADDRESS =
      Pattern.compile("[0-9]{1,3}(\\.[0-9]{1,3}){3}|\\[[0-9a-f:.]+]");

  private final String publicUrl;
  private final Set<String> hosts = new HashSet<>(Set.of("localhost"));

  Site(Settings settings) {
    publicUrl = settings.publicUrl();
    settings.allowedHosts().forEach(host -> hosts.add(host.strip().toLowerCase(Locale.ROOT)));
    if (!publicUrl.isEmpty()) {
      hosts.add(publicUrl.replaceAll("^https?://|:[0-9]+$", "").toLowerCase(Locale.ROOT));
    }
  }

  /** Returns the scheme, host and port for links that are handed to others. */
  public String url(HttpServletRequest request) {
    return publicUrl.isEmpty() ? originOf(request) : publicUrl;
  }

  /** Whether the browser speaks TLS, to this server or to a proxy in front of it. */
  public boolean isSecure(HttpServletRequest request) {
    return request.isSecure()
        || (publicUrl.startsWith("https:")
            && publicUrl.equalsIgnoreCase(request.getHeader(HttpHeaders.ORIGIN)));
  }

  boolean allowsHost(String host) {
    String name = host.toLowerCase(Locale.ROOT);
    return hosts.contains(name) || ADDRESS.matcher(name).matches();
  }

  boolean allowsOrigin(String origin, HttpServletRequest request) {
    return origin.equalsIgnoreCase(originOf(request))
        || (!publicUrl.isEmpty() && origin.equalsIgnoreCase(publicUrl));
  }

  private static String originOf(HttpServletRequest request) {
    int port = request.getServerPort();
    return request.getScheme()
        + "://"
        + request.getServerName()
        + (port == (request.isSecure() ? 443 : 80) ? "" : ":" + port);
  }
}
