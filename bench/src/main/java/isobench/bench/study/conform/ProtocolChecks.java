package isobench.bench.study.conform;

import isobench.control.Command;
import isobench.control.Setup;
import isobench.v1.Sample;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Checks that hold for any law. Each flies a disturbed run, and compares it with the controller's
 * own answers in a clean one.
 */
final class ProtocolChecks {
  private static final int LENGTH = 12;

  private final FramePlayer player;
  private final Setup setup;
  private final List<Sample> samples;

  ProtocolChecks(FramePlayer player, Setup setup) {
    this.player = player;
    this.setup = setup;
    samples = Script.plain(setup.kind()).subList(0, LENGTH);
  }

  void run(Consumer<ConformanceFinding> findings) {
    findings.accept(ConformanceFinding.of("new run", this::newRun));
    findings.accept(ConformanceFinding.of("repeated samples", this::repeatedSamples));
    findings.accept(ConformanceFinding.of("out-of-order samples", this::outOfOrderSamples));
    findings.accept(ConformanceFinding.of("unknown run", this::unknownRun));
    findings.accept(ConformanceFinding.of("malformed frames", this::malformedFrames));
  }

  private String newRun() {
    compare(samples, player::command, "a second run with the same samples");
    return "starts afresh";
  }

  private String repeatedSamples() {
    compare(samples, this::askTwice, "a run with each sample sent twice");
    return "same command, no second step";
  }

  private Command askTwice(Sample sample) {
    Command first = player.command(sample);
    Command second = player.command(sample);
    if (Deviation.between(List.of(first), List.of(second)).largest() > 0) {
      throw ConformanceFinding.failure(
          "sample %s got %s, and its repeat %s"
              .formatted(sample.getSeq(), Deviation.describe(first), Deviation.describe(second)));
    }
    return first;
  }

  private String outOfOrderSamples() {
    List<Sample> prompt = new ArrayList<>(samples);
    Sample overtaken = prompt.remove(LENGTH / 2);
    boolean[] answered = {false};
    compare(
        prompt,
        sample -> {
          Command command = player.command(sample);
          if (sample.getSeq() == overtaken.getSeq() + 1) {
            answered[0] = player.isAnswered(overtaken);
          }
          return command;
        },
        "a run with sample " + overtaken.getSeq() + " late instead of lost");
    return (answered[0] ? "answered" : "ignored") + ", no step";
  }

  private String unknownRun() {
    player.stop();
    if (!player.answer(samples.get(0)).hasUnknownRun()) {
      throw ConformanceFinding.failure("a sample of a run with no Setup must get UnknownRun");
    }
    player.offer(setup);
    player.command(samples.get(0));
    return "UnknownRun, then flies after Setup";
  }

  private String malformedFrames() {
    compare(
        samples,
        sample -> {
          byte[] whole = player.frame().setSample(sample).build().toByteArray();
          // The longest is cut inside its last field, and the shortest is empty.
          player.send(
              Arrays.copyOf(whole, (whole.length - 1) * (int) sample.getSeq() / (LENGTH - 1)));
          return player.command(sample);
        },
        "a run with empty and cut frames in it");
    return "dropped";
  }

  private void compare(List<Sample> script, Function<Sample, Command> disturbed, String what) {
    List<Command> clean = player.fly(setup, script);
    player.begin(setup);
    List<Command> got = script.stream().map(disturbed).toList();
    Deviation deviation = Deviation.between(clean, got);
    if (deviation.largest() > 0) {
      int at = deviation.at();
      throw ConformanceFinding.failure(
          "%s gave sample %s %s, not %s"
              .formatted(
                  what,
                  script.get(at).getSeq(),
                  Deviation.describe(got.get(at)),
                  Deviation.describe(clean.get(at))));
    }
  }
}
