package org.bierlab.server.web;

import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.bierlab.engine.api.Keyword;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.tomcat.TomcatConnectorCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.convert.converter.Converter;
import org.springframework.core.convert.converter.ConverterFactory;
import org.springframework.core.io.Resource;
import org.springframework.format.FormatterRegistry;
import org.springframework.http.CacheControl;
import org.springframework.http.MediaType;
import org.springframework.validation.Validator;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.servlet.config.annotation.ContentNegotiationConfigurer;
import org.springframework.web.servlet.config.annotation.ResourceHandlerRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.resource.PathResourceResolver;

/** Serves the browser application, and reads queries as the API spells them. */
@Configuration(proxyBeanMethods = false)
class WebConfiguration implements WebMvcConfigurer {
  /** Paths that are never a page of the application: the service's own, and files. */
  private static final Pattern NOT_A_PAGE =
      Pattern.compile("(api|actuator|v3|assets)(/.*)?|.*\\.[a-z0-9]+");

  @Override
  public void addResourceHandlers(ResourceHandlerRegistry registry) {
    registry
        .addResourceHandler("/assets/**")
        .addResourceLocations("classpath:/static/assets/")
        .setCacheControl(CacheControl.maxAge(Duration.ofDays(365)).immutable());
    registry
        .addResourceHandler("/**")
        .addResourceLocations("classpath:/static/")
        .setCacheControl(CacheControl.noCache())
        .setUseLastModified(false)
        .resourceChain(false)
        .addResolver(new DeepLinks());
  }

  @Override
  public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
    resolvers.add(new UploadResolver());
  }

  /** A route has one form of answer, so a client gets it whatever it says that it accepts. */
  @Override
  public void configureContentNegotiation(ContentNegotiationConfigurer negotiation) {
    negotiation
        .ignoreAcceptHeader(true)
        .defaultContentType(MediaType.APPLICATION_JSON, MediaType.ALL);
  }

  @Override
  public void addFormatters(FormatterRegistry registry) {
    registry.addConverterFactory(new Keywords());
  }

  /** Records check themselves, so Bean Validation need not start. */
  @Override
  public Validator getValidator() {
    return Validator.forInstanceOf(Object.class, (target, errors) -> {});
  }

  /** Bodies are never forms, so a look at the query must not consume one. */
  @Bean
  TomcatConnectorCustomizer noFormBodies() {
    return connector -> connector.setParseBodyMethods("");
  }

  private static final class DeepLinks extends PathResourceResolver {
    @Override
    protected @Nullable Resource getResource(String path, Resource location) throws IOException {
      return super.getResource(NOT_A_PAGE.matcher(path).matches() ? path : "index.html", location);
    }
  }

  private static final class Keywords implements ConverterFactory<String, Keyword> {
    @Override
    public <T extends Keyword> Converter<String, T> getConverter(Class<T> type) {
      return text ->
          Arrays.stream(type.getEnumConstants())
              .filter(it -> it.keyword().equalsIgnoreCase(text))
              .findFirst()
              .orElseThrow(() -> new IllegalArgumentException("No such keyword"));
    }
  }
}
