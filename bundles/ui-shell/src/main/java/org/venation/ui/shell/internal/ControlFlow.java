package org.venation.ui.shell.internal;

import java.util.concurrent.CancellationException;
import org.apache.felix.gogo.jline.Procedural;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.apache.felix.service.command.Process;
import org.jspecify.annotations.Nullable;
import org.venation.api.Monitor;

/** Gogo's loops and conditions, which end at their next block once their job is cancelled. */
public final class ControlFlow extends Procedural {
  private final Jobs jobs;

  ControlFlow(Jobs jobs) {
    this.jobs = jobs;
  }

  @Override
  protected @Nullable Object run(CommandSession session, Process process, Object[] words)
      throws Throwable {
    Monitor job = jobs.current();
    Object[] guarded = words.clone();
    for (int index = 0; index < words.length; index++) {
      if (words[index] instanceof Function block) {
        guarded[index] = guarded(block, job);
      }
    }
    return super.run(session, process, guarded);
  }

  private static Function guarded(Function block, Monitor job) {
    return (session, arguments) -> {
      if (job.cancelled()) {
        throw new CancellationException();
      }
      return block.execute(session, arguments);
    };
  }
}
