package org.bmgsh.shell.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicBoolean;
import org.bmgsh.graph.internal.work.Work;
import org.junit.jupiter.api.Test;

class SupervisorTest {
  @Test
  void aTaskThatWindsUpIsAwaitedPastItsGraceAndNotInterruptedAgain() {
    Supervisor supervisor = new Supervisor();
    AtomicBoolean handedIn = new AtomicBoolean();
    boolean undisturbed =
        supervisor.run(
            () -> {
              supervisor.interrupt();
              while (!Thread.currentThread().isInterrupted()) {
                Thread.onSpinWait();
              }
              Work.windUp();
              try {
                Thread.sleep(800);
                handedIn.set(true);
              } catch (InterruptedException again) {
                Thread.currentThread().interrupt();
              }
            });
    assertThat(undisturbed).isFalse();
    assertThat(handedIn).isTrue();
  }
}
