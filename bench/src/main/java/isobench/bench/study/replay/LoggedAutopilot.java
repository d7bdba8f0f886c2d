package isobench.bench.study.replay;

import isobench.bench.output.log.LogHeader;
import isobench.bench.scenario.ardupilot.ArduPlaneBinary;
import isobench.bench.scenario.document.Document;
import isobench.bench.scenario.document.FlatKeys;
import isobench.plants.BadInput;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * What a replay makes of a log's {@code plant.autopilot}. A log may come from anywhere, so it never
 * chooses the program to start or the host to call: its servo outputs fly, unless the user names an
 * ArduPlane.
 */
final class LoggedAutopilot {
  private static final String SECTION = "plant.autopilot";
  private static final String BINARY = SECTION + ".binary";
  private static final String PARAMETERS = SECTION + ".parameters";
  private static final String RECORDED = SECTION + ".recorded";

  /** The keys whose change an autopilot would have had to answer. */
  private static final Pattern FELT = Pattern.compile("(plant|wind|faults|failsafe|seed)\\b.*");

  private LoggedAutopilot() {}

  /** The log's scenario with nothing left of that section but who flew. */
  static Document withoutProgram(Document document, LogHeader header) {
    if (FlatKeys.of(document).keySet().stream().noneMatch(key -> key.startsWith(SECTION))) {
      return document;
    }
    ArduPlaneBinary flew = header.autopilot().orElse(new ArduPlaneBinary("ArduPlane", "unknown"));
    return document
        .with(SECTION, "")
        .withText(SECTION + ".type", "ardupilot")
        .withText(RECORDED + ".version", flew.version())
        .withText(RECORDED + ".sha256", flew.checksum());
  }

  /**
   * The user's changes to that, made whole, or refused if recorded servo outputs would spoil them.
   */
  static Document checked(
      Document changed, List<String> edited, boolean newController, LogHeader header) {
    Map<String, String> keys = FlatKeys.of(changed);
    if (keys.containsKey(BINARY)) {
      if (header.files().containsKey(PARAMETERS) && !keys.containsKey(PARAMETERS)) {
        return changed.with(RECORDED, "").withText(PARAMETERS, header.files().get(PARAMETERS));
      }
      return changed.with(RECORDED, "");
    } else if (keys.containsKey(RECORDED + ".sha256")) {
      Optional<String> change =
          newController
              ? Optional.of("another controller")
              : edited.stream()
                  .filter(FELT.asMatchPredicate())
                  .findFirst()
                  .map("a change to "::concat);
      if (change.isPresent()) {
        throw new BadInput(
            "the log's servo outputs cannot answer %s; add --autopilot PATH to let ArduPlane fly anew"
                .formatted(change.get()));
      }
    }
    return changed;
  }
}
