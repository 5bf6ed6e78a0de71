package org.mesoplex.core.internal.shared;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a built-in plugin whose place another of its kind and name takes. Those that came after the
 * first release do so, since a user's jar may have had the name before them.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface GivesWay {}
