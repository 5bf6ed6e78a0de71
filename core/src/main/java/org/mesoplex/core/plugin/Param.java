package org.mesoplex.core.plugin;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a record component as a parameter. Its key is its name with hyphens: {@code pChange} is
 * {@code p-change}, and {@code useMCMC} is {@code use-mcmc}. It is required unless it has a default
 * or is {@code @Nullable}.
 *
 * <p>Its type is one of: {@code int}, {@code long}, {@code double}, {@code boolean} or their boxes;
 * {@code String}; {@code Path}; an enum; a {@link PluginKind}; a record of parameters; a type
 * marked {@link ReadBy}; or a {@code List} or {@code Map<String, ...>} of these.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Param {
  String description();

  /** The key, where it cannot be the component's name because a keyword or method has that. */
  String key() default "";

  /**
   * The default as a user would type it: a value, a plugin's name, {@code []} or <code>{}</code>.
   */
  String defaultValue() default "";

  /** The smallest value allowed, for every number in the parameter. */
  double min() default Double.NEGATIVE_INFINITY;

  /** The largest value allowed, for every number in the parameter. */
  double max() default Double.POSITIVE_INFINITY;

  /** Whether numbers must be above 0. */
  boolean positive() default false;

  /** A sentence added to the message about a value out of range. */
  String hint() default "";
}
