package org.bierlab.engine.api;

import java.util.List;
import java.util.stream.Collectors;

/** An input that cannot be used. The message is fit to show to the user. */
public class InvalidInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient List<Problem> problems;

  public InvalidInputException(List<Problem> problems) {
    super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")));
    this.problems = List.copyOf(problems);
  }

  public InvalidInputException(String path, String message) {
    this(List.of(new Problem(path, null, message)));
  }

  public List<Problem> problems() {
    return problems;
  }
}
