/** An application that installs Mesoplex's Guice module, adds a model and overrides a binding. */
@NullMarked
package org.mesoplex.examples.application;

import org.jspecify.annotations.NullMarked;
