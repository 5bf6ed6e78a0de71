/** What a command runs in: the services that Guice assembles, and the report of a failure. */
@NullMarked
package org.mesoplex.cli.application;

import org.jspecify.annotations.NullMarked;
