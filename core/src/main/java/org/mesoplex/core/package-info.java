/**
 * What every part of Mesoplex shares: its exceptions and their wording, its version, progress and
 * worker threads.
 */
@NullMarked
package org.mesoplex.core;

import org.jspecify.annotations.NullMarked;
