package isobench.bench.scenario.ardupilot;

import isobench.bench.scenario.text.Words;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * What {@code plant.autopilot} says.
 *
 * @param path of the program; empty in a replay, which starts none
 * @param parameters all of the user's file
 * @param station where a ground station listens, with its host not yet looked up
 * @param timeoutNs wall time after which a silent ArduPlane counts as stalled
 */
public record ArduPlaneSetup(
    ArduPlaneBinary binary,
    Optional<Path> path,
    List<UserParameter> parameters,
    Optional<InetSocketAddress> station,
    long timeoutNs) {

  /** Whether a log's servo outputs fly in its place. */
  public boolean isRecorded() {
    return path.isEmpty();
  }

  /** Those of the user's parameters that are laid over the bench's. */
  public List<UserParameter> applied() {
    return parameters.stream().filter(each -> !each.describesHardware()).toList();
  }

  /** What tells one ArduPlane and its user's parameters from another, by key. */
  public Map<String, String> fingerprint() {
    Map<String, String> keys = new TreeMap<>(binary.entries());
    applied().forEach(each -> keys.put("autopilot_" + each.name(), Words.number(each.value(), 7)));
    return keys;
  }

  /** The applied parameter of this name. */
  Optional<UserParameter> applied(String name) {
    return applied().stream().filter(each -> each.name().equals(name)).findAny();
  }
}
