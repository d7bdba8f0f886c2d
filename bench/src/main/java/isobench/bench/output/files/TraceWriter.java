package isobench.bench.output.files;

import static java.nio.charset.StandardCharsets.US_ASCII;

import isobench.bench.flight.loop.FlightObserver;
import isobench.bench.flight.loop.Outcome;
import isobench.bench.flight.loop.Row;
import isobench.bench.flight.loop.Signal;
import isobench.bench.scenario.Scenario;
import isobench.plants.field.Geography;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes trace.csv: a row for each sample. Only the reading is ever empty, in a dropout. */
public final class TraceWriter implements FlightObserver {
  private final Signal[] columns = Signal.traced();
  private final Signal[] appended;
  private final OutputFile out;
  private final @Nullable Geography geography;
  private final byte[] line = new byte[(Signal.values().length + 3) * (Decimals.LONGEST + 1)];
  private final double[] lonLat = new double[2];
  private int length;

  /** Writes the header. Longitude and latitude are added where the geography is known. */
  public TraceWriter(OutputFile out, Scenario scenario) {
    this.out = out;
    geography = scenario.site().geography();
    appended = Signal.appended(scenario.vehicle().model().lean());
    String place = geography == null ? "," : ",lon,lat,";
    byte[] header = ("t," + names(columns) + place + names(appended) + "\n").getBytes(US_ASCII);
    out.write(header, 0, header.length);
  }

  private static String names(Signal[] signals) {
    return Arrays.stream(signals).map(Signal::key).collect(Collectors.joining(","));
  }

  @Override
  public void sampled(Row row) {
    length = 0;
    cell(row.seconds());
    for (Signal column : columns) {
      cell(column.of(row));
    }
    if (geography != null) {
      geography.toLonLat(row.truth.x, row.truth.y, lonLat);
      cell(lonLat[0]);
      cell(lonLat[1]);
    }
    for (Signal column : appended) {
      cell(column.of(row));
    }
    line[length - 1] = '\n';
    out.write(line, 0, length);
  }

  private void cell(double value) {
    length = Decimals.write(value, line, length);
    line[length++] = ',';
  }

  @Override
  public void flush() {
    out.flush();
  }

  @Override
  public void ended(Outcome outcome) {
    out.close();
  }
}
