package org.mesoplex.cli.output;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.Configurator;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.IThrowableProxy;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.core.UnsynchronizedAppenderBase;
import ch.qos.logback.core.spi.ContextAwareBase;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.Message;
import org.slf4j.Logger;

/**
 * Sends the libraries' logs to the user. Logback finds it as a service when the first logger is
 * made, so a command that logs nothing does not pay for starting Logback.
 */
public final class LogSetup extends ContextAwareBase implements Configurator {
  private static volatile Supplier<@Nullable Audience> destination = () -> null;

  /** For {@link java.util.ServiceLoader}. */
  public LogSetup() {}

  /** Sends each record to whoever listens at that moment. */
  public static void sendTo(Supplier<@Nullable Audience> audience) {
    destination = audience;
  }

  @Override
  public ExecutionStatus configure(LoggerContext loggers) {
    AudienceAppender appender = new AudienceAppender();
    appender.setContext(loggers);
    appender.start();
    ch.qos.logback.classic.Logger root = loggers.getLogger(Logger.ROOT_LOGGER_NAME);
    Audience audience = destination.get();
    root.setLevel(audience != null && audience.isVerbose() ? Level.DEBUG : Level.INFO);
    root.addAppender(appender);
    // These report each step of their own, and what goes wrong reaches us as an exception.
    for (String library : List.of("io.jhdf", "org.apache.parquet")) {
      loggers.getLogger(library).setLevel(Level.OFF);
    }
    return ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY;
  }

  private static final class AudienceAppender extends UnsynchronizedAppenderBase<ILoggingEvent> {
    @Override
    protected void append(ILoggingEvent event) {
      Audience audience = destination.get();
      if (audience == null) {
        return;
      }
      IThrowableProxy thrown = audience.isVerbose() ? event.getThrowableProxy() : null;
      Message message =
          Message.of(
              unspelled(event), thrown == null ? "" : "\n" + ThrowableProxyUtil.asString(thrown));
      if (event.getLevel().isGreaterOrEqual(Level.WARN)) {
        audience.warn(message);
      } else if (event.getLevel().isGreaterOrEqual(Level.INFO) || audience.isVerbose()) {
        audience.note(message);
      }
    }

    /** Arguments that are messages stay so, for the audience to spell. */
    private static Message unspelled(ILoggingEvent event) {
      Object[] arguments = event.getArgumentArray();
      if (arguments == null || Arrays.stream(arguments).noneMatch(Message.class::isInstance)) {
        return Message.of(event.getFormattedMessage());
      }
      String[] around = event.getMessage().split("\\{}", arguments.length + 1);
      Message message = Message.of(around[0]);
      for (int i = 1; i < around.length; i++) {
        message = Message.of(message, arguments[i - 1], around[i]);
      }
      return message;
    }
  }
}
