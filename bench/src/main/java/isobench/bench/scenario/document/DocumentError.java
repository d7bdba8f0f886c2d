package isobench.bench.scenario.document;

import isobench.bench.scenario.text.Words;
import isobench.plants.BadInput;

/** What is wrong at one place of a document. */
public final class DocumentError extends BadInput {
  private static final long serialVersionUID = 1;

  private final String place;
  private final String key;
  private final String problem;

  DocumentError(String place, String key, String problem) {
    super(place + ": " + (key.isEmpty() ? "" : Words.printable(key) + ": ") + problem);
    this.place = place;
    this.key = key;
    this.problem = problem;
  }

  /** The dotted key; empty if the text could not be read that far. */
  public String key() {
    return key;
  }

  public String problem() {
    return problem;
  }

  /** The message without its file and line. */
  public String placeless() {
    return key.isEmpty() ? problem : Words.printable(key) + ": " + problem;
  }

  /** Whether it concerns a value that was set on a document after it was read. */
  public boolean wasSetOn(Document document) {
    return place.equals(document.label() + Document.SET_MARK);
  }
}
