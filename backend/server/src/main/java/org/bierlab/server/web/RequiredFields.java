package org.bierlab.server.web;

import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.List;
import org.bierlab.engine.api.InvalidInputException;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.servlet.mvc.method.annotation.RequestBodyAdviceAdapter;

/** Refuses a body that leaves out a record component which is not {@code @Nullable}. */
@RestControllerAdvice
class RequiredFields extends RequestBodyAdviceAdapter {
  static boolean isRequired(RecordComponent component) {
    return !component.getAnnotatedType().isAnnotationPresent(Nullable.class);
  }

  @Override
  public boolean supports(
      MethodParameter parameter, Type type, Class<? extends HttpMessageConverter<?>> converter) {
    return true;
  }

  @Override
  public Object afterBodyRead(
      Object body,
      HttpInputMessage message,
      MethodParameter parameter,
      Type type,
      Class<? extends HttpMessageConverter<?>> converter) {
    check("", body);
    return body;
  }

  private static void check(String path, @Nullable Object value) {
    if (value == null) {
      throw new InvalidInputException(path, "is required");
    }
    if (value instanceof List<?> list) {
      for (int i = 0; i < list.size(); i++) {
        check(path + "[" + i + "]", list.get(i));
      }
    } else if (value instanceof Record) {
      for (RecordComponent component : value.getClass().getRecordComponents()) {
        var accessor = component.getAccessor();
        ReflectionUtils.makeAccessible(accessor);
        Object part = ReflectionUtils.invokeMethod(accessor, value);
        if (part != null || isRequired(component)) {
          check((path.isEmpty() ? "" : path + ".") + component.getName(), part);
        }
      }
    }
  }
}
