package org.mesoplex.cli;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.Configurator;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.IThrowableProxy;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.core.UnsynchronizedAppenderBase;
import ch.qos.logback.core.spi.ContextAwareBase;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.mesoplex.cli.output.Terminal;
import org.mesoplex.core.Message;
import org.slf4j.Logger;
import org.slf4j.helpers.MessageFormatter;

/**
 * Sends the libraries' logs to the terminal. Logback finds it as a service when the first logger is
 * made, so a command that logs nothing does not pay for starting Logback.
 */
public final class LogSetup extends ContextAwareBase implements Configurator {
  private static volatile @Nullable Terminal destination;

  /** For {@link java.util.ServiceLoader}. */
  public LogSetup() {}

  static void sendTo(Terminal terminal) {
    destination = terminal;
  }

  @Override
  public ExecutionStatus configure(LoggerContext loggers) {
    TerminalAppender appender = new TerminalAppender();
    appender.setContext(loggers);
    appender.start();
    ch.qos.logback.classic.Logger root = loggers.getLogger(Logger.ROOT_LOGGER_NAME);
    Terminal terminal = destination;
    root.setLevel(terminal != null && terminal.isVerbose() ? Level.DEBUG : Level.INFO);
    root.addAppender(appender);
    return ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY;
  }

  private static final class TerminalAppender extends UnsynchronizedAppenderBase<ILoggingEvent> {
    @Override
    protected void append(ILoggingEvent event) {
      Terminal terminal = destination;
      if (terminal == null) {
        return;
      }
      IThrowableProxy thrown = terminal.isVerbose() ? event.getThrowableProxy() : null;
      String message =
          spelled(event) + (thrown == null ? "" : "\n" + ThrowableProxyUtil.asString(thrown));
      if (event.getLevel().isGreaterOrEqual(Level.WARN)) {
        terminal.warn(message);
      } else if (event.getLevel().isGreaterOrEqual(Level.INFO) || terminal.isVerbose()) {
        terminal.note(message);
      }
    }

    private static String spelled(ILoggingEvent event) {
      Object[] arguments = event.getArgumentArray();
      if (arguments == null) {
        return event.getFormattedMessage();
      }
      return MessageFormatter.basicArrayFormat(
          event.getMessage(),
          Arrays.stream(arguments)
              .map(each -> each instanceof Message message ? Terminal.spelled(message) : each)
              .toArray());
    }
  }
}
