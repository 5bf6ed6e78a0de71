package org.mesoplex.core.io;

import java.io.BufferedReader;

/** The service that decodes text for formats. The formats module binds it. Safe for any thread. */
public interface TextFiles {
  /** Opens a text file in any encoding, gzipped or not. The caller closes it. */
  BufferedReader open(Source source);
}
