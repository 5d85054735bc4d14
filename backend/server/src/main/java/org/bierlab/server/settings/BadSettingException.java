package org.bierlab.server.settings;

/** Stops the start. The operator sees the message and no stack trace. */
public final class BadSettingException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  public BadSettingException(String message) {
    super(message);
  }
}
