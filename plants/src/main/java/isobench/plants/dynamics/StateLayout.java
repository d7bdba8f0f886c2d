package isobench.plants.dynamics;

import java.util.HashMap;
import java.util.Map;

/**
 * Shares out one state array: first the entries that the equations of motion move, and then a named
 * slice for each part's memory. So a {@link Linearisation} sees every part, and none counts
 * offsets.
 */
public final class StateLayout {
  private final int integrated;
  private final Map<String, Integer> starts = new HashMap<>();
  private int size;

  /** A layout whose first so many entries are integrated, the rigid body's among them. */
  public StateLayout(int integrated) {
    this.integrated = integrated;
    size = integrated;
  }

  /** Sets entries aside for a part, and returns the index of the first. */
  public int reserve(String part, int entries) {
    int start = size;
    if (starts.putIfAbsent(part, start) != null) {
      throw new IllegalStateException("two parts are named " + part);
    }
    size += entries;
    return start;
  }

  public int size() {
    return size;
  }

  int integrated() {
    return integrated;
  }
}
