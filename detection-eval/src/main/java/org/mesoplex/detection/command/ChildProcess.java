package org.mesoplex.detection.command;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.mesoplex.core.detect.DetectionContext;
import org.slf4j.LoggerFactory;

/** A running program, which leaves no process behind if it is cut short. For one thread. */
final class ChildProcess implements AutoCloseable {
  private static final long POLL_MILLISECONDS = 100;
  private static final long GRACE_SECONDS = 5;

  private final Process process;
  // A process whose parent has ended is nobody's descendant, so those seen are remembered.
  private final Set<ProcessHandle> family = ConcurrentHashMap.newKeySet();
  private final Thread onShutdown = new Thread(this::killAll);
  private boolean succeeded;

  ChildProcess(ProcessBuilder builder) throws IOException {
    process = builder.start();
    family.add(process.toHandle());
    Runtime.getRuntime().addShutdownHook(onShutdown);
    process.getOutputStream().close();
  }

  void printTo(CappedLog output, CappedLog errors) {
    output.drain(process.getInputStream());
    errors.drain(process.getErrorStream());
  }

  /** Returns the exit code, or throws what {@link DetectionContext#checkpoint()} does. */
  int await(DetectionContext context) {
    try {
      while (!process.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
        family.removeIf(member -> !member.isAlive());
        process.descendants().forEach(family::add);
        context.checkpoint();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("Detection was interrupted.");
    }
    succeeded = process.exitValue() == 0;
    return process.exitValue();
  }

  private void killAll() {
    List.copyOf(family).forEach(member -> member.descendants().forEach(family::add));
    // The parent goes first, or it could replace the others. Its handle leaves the pipes open,
    // where Process.destroyForcibly would close them on the last lines of a failure.
    process.toHandle().destroyForcibly();
    family.forEach(ProcessHandle::destroyForcibly);
  }

  @Override
  public void close() {
    if (!succeeded) {
      killAll();
      process.onExit().completeOnTimeout(process, GRACE_SECONDS, TimeUnit.SECONDS).join();
    }
    try {
      Runtime.getRuntime().removeShutdownHook(onShutdown);
    } catch (IllegalStateException e) {
      LoggerFactory.getLogger(ChildProcess.class).debug("Shutting down already.", e);
    }
  }
}
