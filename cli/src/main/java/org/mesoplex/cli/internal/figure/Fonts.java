package org.mesoplex.cli.internal.figure;

import java.util.Optional;
import org.mesoplex.core.InputException;

/** Finds out early whether this Java can draw text. */
public final class Fonts {
  private Fonts() {}

  /** Returns what to do about it, if it cannot. */
  public static Optional<String> problem() {
    try {
      Words.width("μ", Words.NORMAL);
      return Optional.empty();
    } catch (RuntimeException | LinkageError | InternalError e) {
      return Optional.of(
          "Java cannot draw text here ("
              + e.getClass().getSimpleName()
              + "). Install a font and its libraries, on Debian or Ubuntu with"
              + " 'apt install fontconfig fonts-dejavu-core libharfbuzz0b'.");
    }
  }

  /** Refuses to go on if it cannot. */
  public static void require() {
    problem()
        .ifPresent(
            problem -> {
              throw new InputException(problem);
            });
  }
}
