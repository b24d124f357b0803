package org.venation.launcher;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Turns Ctrl-C and SIGTERM into a request to stop, so that the command can write its best design. A
 * second Ctrl-C, or a minute without an answer, ends the process.
 *
 * <p>A shutdown hook would not do: a JVM that is shutting down refuses the hooks and temporary
 * files that some exporters need, and it can't see a second signal.
 */
final class Interrupts implements InvocationHandler, BooleanSupplier {
  private static final long PATIENCE_MILLISECONDS = 60_000;

  /** A signal sent to a process and also to its group arrives twice within this time. */
  private static final long ECHO_NANOSECONDS = 200_000_000;

  private final Workbench workbench;
  private volatile boolean received;
  private volatile long receivedAt;

  Interrupts(Workbench workbench) {
    this.workbench = workbench;
  }

  /** Goes by reflection, as the compiler's warning about {@code sun.misc} can't be silenced. */
  void install() {
    try {
      Class<?> signal = Class.forName("sun.misc.Signal");
      Class<?> handler = Class.forName("sun.misc.SignalHandler");
      Object proxy =
          Proxy.newProxyInstance(getClass().getClassLoader(), new Class<?>[] {handler}, this);
      for (String name : List.of("INT", "TERM")) {
        Object named = signal.getConstructor(String.class).newInstance(name);
        signal.getMethod("handle", signal, handler).invoke(null, named, proxy);
      }
    } catch (ReflectiveOperationException e) {
      // This JVM keeps signals to itself, as with -Xrs, so they end it as usual.
    }
  }

  @Override
  public boolean getAsBoolean() {
    return received;
  }

  /** Runs on a thread of its own for each signal. */
  @Override
  public @Nullable Object invoke(Object proxy, Method method, Object[] arguments)
      throws ReflectiveOperationException {
    if (!method.getName().equals("handle")) {
      return method.invoke(this, arguments);
    }
    handle(arguments[0].toString().equals("SIGINT"));
    return null;
  }

  private void handle(boolean fromKeyboard) {
    if (!received) {
      receivedAt = System.nanoTime();
      received = true;
      try {
        Thread.sleep(PATIENCE_MILLISECONDS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    } else if (!fromKeyboard || System.nanoTime() - receivedAt < ECHO_NANOSECONDS) {
      return;
    }
    workbench.abandon();
    Runtime.getRuntime().halt(fromKeyboard ? 130 : 143);
  }
}
