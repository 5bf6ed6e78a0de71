/**
 * The {@code mesoplex} command: the only code that prints and exits. It is not API. This package
 * starts it: {@code Main} parses the line and runs one class of {@code command}, which takes shared
 * options from {@code option}, gets services from {@code application} and prints through {@code
 * output}.
 */
@NullMarked
package org.mesoplex.cli;

import org.jspecify.annotations.NullMarked;
