package isobench.wire;

import isobench.control.ControllerFactory;

/** Serves a controller on a thread of its own, so that a slow one cannot hold up the plant. */
final class ThreadTransport implements Transport {
  private final Mailbox toController = new Mailbox();
  private final Mailbox toPlant = new Mailbox();
  private final Thread thread;
  private volatile boolean closed;

  ThreadTransport(ControllerFactory factory) {
    thread = new Thread(() -> serve(factory), "isobench-controller");
    thread.setDaemon(true);
    thread.start();
  }

  private void serve(ControllerFactory factory) {
    var responder =
        new Responder<String>(
            factory,
            (frame, length, plant) -> toPlant.put(frame, length),
            System::nanoTime,
            note -> {});
    byte[] frame = new byte[LARGEST_FRAME];
    while (!closed) {
      int length = toController.take(frame, Long.MAX_VALUE);
      for (; length != NOTHING; length = toController.take(frame, 0)) {
        responder.take(frame, length, "the plant");
      }
      responder.answerWaiting();
      Thread.interrupted(); // a flag that a controller left set would end every sleep
    }
  }

  @Override
  public void send(byte[] frame, int length) {
    toController.put(frame, length);
  }

  @Override
  public int receive(byte[] frame, long timeoutNs) {
    return toPlant.take(frame, timeoutNs);
  }

  /** Does not wait for the thread, which a controller that hangs would never give back. */
  @Override
  public void close() {
    closed = true;
    thread.interrupt();
  }

  @Override
  public String toString() {
    return "in-process";
  }
}
