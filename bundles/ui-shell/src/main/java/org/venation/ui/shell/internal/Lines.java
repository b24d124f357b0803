package org.venation.ui.shell.internal;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;

/** A stream that hands on its UTF-8 text a line at a time, with the line's end. */
final class Lines extends OutputStream {
  private final ByteArrayOutputStream pending = new ByteArrayOutputStream();
  private final Consumer<String> receiver;

  Lines(Consumer<String> receiver) {
    this.receiver = receiver;
  }

  @Override
  public synchronized void write(int value) {
    pending.write(value);
    if (value == '\n') {
      handOn();
    }
  }

  /** A piece that ends in a carriage return is a line of progress, and goes out at once too. */
  @Override
  public synchronized void write(byte[] bytes, int offset, int length) {
    for (int index = offset; index < offset + length; index++) {
      write(bytes[index]);
    }
    if (length > 0 && bytes[offset + length - 1] == '\r') {
      handOn();
    }
  }

  @Override
  public synchronized void close() {
    handOn();
  }

  private void handOn() {
    String text = pending.toString(StandardCharsets.UTF_8);
    pending.reset();
    receiver.accept(text);
  }
}
