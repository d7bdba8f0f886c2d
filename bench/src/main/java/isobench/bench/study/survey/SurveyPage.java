package isobench.bench.study.survey;

import isobench.bench.output.files.GeoJson;
import isobench.bench.output.files.OutputFile;
import isobench.bench.output.files.OutputFolder;
import isobench.bench.output.report.FieldMap;
import isobench.bench.output.report.Page;
import isobench.bench.output.report.Table;
import isobench.maps.Loop;
import java.nio.file.Path;
import java.util.List;

/** Draws a survey: the whole map with its longest isolines, and one of those close up. */
public final class SurveyPage {
  private static final String PAGE = "map.html";
  private static final String ISOLINES = "isolines.geojson";

  /** As many as there are colours that can be told apart. */
  private static final int MAX_DRAWN = 5;

  private SurveyPage() {}

  /**
   * Writes the page, and the isolines as GeoJSON where they can be placed on the Earth.
   *
   * @param chosen the loop to show close up, from 0
   * @return the page's path
   */
  public static Path write(Survey survey, int chosen, Path out) {
    try (OutputFolder folder = OutputFolder.claim(out, List.of(PAGE, ISOLINES))) {
      OutputFile.write(folder.file(PAGE), html(survey, chosen));
      if (survey.map.crs().isGeoreferenced() && !survey.loops().isEmpty()) {
        var lines = new GeoJson();
        survey
            .loops()
            .forEach(loop -> lines.isoline(loop.placed().plane().orElseThrow(), loop.line()));
        OutputFile.write(folder.file(ISOLINES), lines.text());
      }
      return folder.file(PAGE);
    }
  }

  private static String html(Survey survey, int chosen) {
    var page = new Page(String.valueOf(survey.map.path().getFileName()));
    survey.map.data().warnings().forEach(page::note);
    var overview = new Overview(survey.map);
    FieldMap whole = overview.chart();
    List<Loop> loops = survey.loops();
    for (int i = 0; i < Math.min(MAX_DRAWN, loops.size()); i++) {
      whole.path("loop " + (i + 1), overview.outline(loops.get(i)));
    }
    page.charts(whole).facts(survey.facts());
    if (survey.level.isPresent()) {
      page.heading(survey.loopsHeading());
    }
    if (!loops.isEmpty()) {
      var table = new Table(Survey.LOOP_COLUMNS.toArray(String[]::new));
      for (int i = 0; i < loops.size(); i++) {
        table.row(survey.loopRow(i).toArray(String[]::new));
      }
      Loop loop = loops.get(chosen);
      page.charts(
              new FieldMap("Loop " + (chosen + 1), loop.placed(), survey.map.data().units())
                  .geography(loop.placed().plane().orElse(null))
                  .isoline(loop.line())
                  .start(loop.placed().startX(), loop.placed().startY(), loop.heading()))
          .table(table);
    }
    return page.html();
  }
}
