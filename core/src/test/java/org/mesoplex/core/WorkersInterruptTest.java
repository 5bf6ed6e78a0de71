package org.mesoplex.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class WorkersInterruptTest {
  @Test
  void anInterruptOfTheCallerReachesEveryTaskAndStaysSet() {
    Thread caller = Thread.currentThread();
    CountDownLatch started = new CountDownLatch(3);
    AtomicInteger interrupted = new AtomicInteger();

    new Workers(3)
        .forEach(
            3,
            task -> {
              started.countDown();
              try {
                if (Thread.currentThread() == caller) {
                  started.await();
                  caller.interrupt();
                } else {
                  new CountDownLatch(1).await(1, TimeUnit.MINUTES);
                }
              } catch (InterruptedException e) {
                interrupted.incrementAndGet();
              }
            });

    assertThat(Thread.interrupted()).isTrue();
    assertThat(interrupted).hasValue(2);
  }
}
