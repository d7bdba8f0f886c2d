package isobench.bench.scenario.document;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What one pass over a document has opened. */
final class Reading {
  final List<Section> sections = new ArrayList<>();
  final Map<String, Path> files = new LinkedHashMap<>();

  final Map<String, Double> numbers = new HashMap<>();
  final Map<String, Object> defaults = new LinkedHashMap<>();
}
