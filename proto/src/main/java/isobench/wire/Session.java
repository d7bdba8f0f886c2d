package isobench.wire;

import isobench.control.Controller;
import isobench.control.ControllerFactory;
import isobench.control.Sample;
import isobench.control.Setup;

/** One run's controller, which steps once for each new sample however often that is sent. */
final class Session {
  private static final Controller NONE = (sample, command) -> {};

  private Controller controller;
  private final Answer answer = new Answer();
  private boolean stepped;
  private long newestSeq;

  /**
   * Starts a controller.
   *
   * @throws LinkFailure if it refuses the set-up or cannot start
   */
  Session(ControllerFactory factory, Setup setup) {
    try {
      controller = factory.create(setup);
    } catch (IllegalArgumentException refusal) {
      throw new LinkFailure(String.valueOf(refusal.getMessage()), refusal);
    } catch (Throwable e) {
      throw new LinkFailure(threw(factory.getClass(), e), e);
    }
    if (controller == null) {
      throw new LinkFailure(factory.getClass().getName() + " made no controller");
    }
  }

  /**
   * Answers a sample. A repeated or older one gets the current command under its own number.
   *
   * @throws LinkFailure if the controller throws
   */
  Answer answer(Sample sample) {
    long seq = sample.seq();
    if (stepped && Long.compareUnsigned(seq, newestSeq) <= 0) {
      return answer.set(seq, answer.computeNs());
    }
    stepped = true;
    newestSeq = seq;
    long startNs = System.nanoTime();
    try {
      controller.step(sample, answer.command());
    } catch (Throwable e) {
      Class<?> culprit = controller.getClass();
      controller = NONE; // lets go of its memory, which may be what ran out
      throw new LinkFailure("at sample " + seq + ", " + threw(culprit, e), e);
    }
    return answer.set(seq, System.nanoTime() - startNs);
  }

  private static String threw(Class<?> culprit, Throwable thrown) {
    StackTraceElement[] stack = thrown.getStackTrace();
    String place =
        stack.length == 0
            ? ""
            : " (" + stack[0].getFileName() + ":" + stack[0].getLineNumber() + ")";
    // A lambda's class is named after the class that holds it.
    String name = culprit.getName().replaceFirst("\\$\\$Lambda.*", "");
    return name + " threw " + thrown + place;
  }
}
