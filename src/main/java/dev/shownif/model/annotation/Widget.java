package dev.shownif.model.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Asks a view for a certain control. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD})
public @interface Widget {
  /**
   * The hint: {@code password}, {@code multiline}, {@code fileInput}, {@code checkBox}, or one for
   * a template.
   */
  String value();
}
