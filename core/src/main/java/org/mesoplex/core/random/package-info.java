/**
 * Counter-based randomness: every draw is a pure function of a seed and of what it is for, so
 * results do not depend on threads, machine or JDK.
 */
@NullMarked
package org.mesoplex.core.random;

import org.jspecify.annotations.NullMarked;
