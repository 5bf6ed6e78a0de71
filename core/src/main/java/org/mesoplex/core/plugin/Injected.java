package org.mesoplex.core.plugin;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a record component as a service, which Guice supplies, rather than a parameter. It is
 * looked up by its full type and its qualifier, such as {@code @Named("x")}, each time the plugin
 * is made. A class of Java itself, such as {@code String}, must be bound.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Injected {}
