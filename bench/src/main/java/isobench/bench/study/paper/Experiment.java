package isobench.bench.study.paper;

import isobench.bench.output.report.Page;
import java.util.List;

/** One part of the paper. Making it flies it. */
interface Experiment {
  List<Claim> claims();

  /** Adds its heading, set-up and figures. */
  void draw(Page page);
}
