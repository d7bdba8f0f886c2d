package isobench.bench.study.run;

import java.util.function.Supplier;

/** Is told how far some work has got, from any thread. */
public interface ProgressListener {
  /** The share that is done is from 0 to 1. The words are made only if they will be seen. */
  void advanced(double share, Supplier<String> words);
}
