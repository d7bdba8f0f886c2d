package isobench.maps.format;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** What a reader has to say of a map beside its values, gathered as it reads. */
public final class Remarks {
  private final List<String> warnings = new ArrayList<>();
  private final Set<Correction> corrections = EnumSet.noneOf(Correction.class);

  /** Tells of a guess that was made, or of something that was left out. */
  public void warn(String warning) {
    warnings.add(warning);
  }

  public void note(Correction correction) {
    corrections.add(correction);
  }

  public void addAll(Remarks others) {
    warnings.addAll(others.warnings);
    corrections.addAll(others.corrections);
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  public List<Correction> corrections() {
    return List.copyOf(corrections);
  }
}
