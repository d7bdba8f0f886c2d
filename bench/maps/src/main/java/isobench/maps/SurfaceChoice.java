package isobench.maps;

import isobench.maps.format.Correction;
import isobench.maps.format.Decimal;
import isobench.maps.format.MapData;
import isobench.maps.format.MapOptions;
import isobench.maps.format.Remarks;
import isobench.maps.geo.CoordinateSystem;
import isobench.maps.surface.Fit;
import isobench.maps.surface.Surface;
import isobench.maps.surface.SurfaceRange;
import isobench.maps.surface.TimeBlend;
import java.util.ArrayList;
import java.util.List;

/**
 * Lays the exact fit through a map, unless that invents values and the user has not asked for it.
 */
final class SurfaceChoice {
  private SurfaceChoice() {}

  static Surface of(MapData data, MapOptions options, Remarks remarks) {
    CoordinateSystem crs = data.crs();
    var fit =
        new Fit(crs.isGeographic(), crs.unit(), options.smoothing().orElse(0), options.maxGap());
    List<Surface> steps = new ArrayList<>();
    boolean told = false;
    for (MapData.Step step : data.steps()) {
      Surface surface = step.samples().surface(fit);
      SurfaceRange range = surface.range();
      if (range.leavesData()) {
        if (options.smoothing().isEmpty()) {
          surface = step.samples().surface(fit.withinData());
          remarks.note(Correction.BOUNDED_SURFACE);
        }
        if (!told) {
          remarks.warn(warning(range, surface, options));
        }
        told = true;
      }
      steps.add(surface);
    }
    List<Double> times = data.steps().stream().map(MapData.Step::seconds).toList();
    return steps.size() == 1 ? steps.get(0) : new TimeBlend(steps, times);
  }

  private static String warning(SurfaceRange exact, Surface taken, MapOptions options) {
    String key = "--smoothing (field.smoothing in a scenario)";
    // Enough to tell them apart where a small change rides on a large reading.
    int digits = Math.abs(exact.dataMax()) > 10 * (exact.dataMax() - exact.dataMin()) ? 7 : 4;
    String runs =
        "from %s to %s, where the data lie between %s and %s"
            .formatted(
                Decimal.shown(exact.min(), digits),
                Decimal.shown(exact.max(), digits),
                Decimal.shown(exact.dataMin(), digits),
                Decimal.shown(exact.dataMax(), digits));
    if (options.smoothing().isPresent()) {
      return "the surface invents values: it runs %s; leave out %s for one that keeps near that range"
          .formatted(runs, key);
    }
    String averaged =
        taken.averagedOver() > 0
            ? ", with readings averaged over up to " + Decimal.shown(taken.averagedOver(), 2) + " m"
            : "";
    return "the exact fit would run %s, so the surface is a smooth one that keeps near that range%s; for the exact fit, set %s to 0"
        .formatted(runs, averaged, key);
  }
}
