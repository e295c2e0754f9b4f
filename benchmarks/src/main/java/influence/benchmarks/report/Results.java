package influence.benchmarks.report;

import com.fasterxml.jackson.databind.ObjectMapper;
import influence.benchmarks.cases.Workspace;
import influence.benchmarks.trial.Measurement;
import influence.benchmarks.trial.Trial;
import java.io.File;
import java.io.IOException;
import java.util.Optional;

/** The latest measurement of each trial, on disk, so that judging can wait until timing is over. */
public final class Results {
  private final ObjectMapper json = new ObjectMapper();
  private final Workspace workspace;

  public Results(Workspace workspace) {
    this.workspace = workspace;
  }

  public void save(Trial trial, Measurement measurement) throws IOException {
    json.writeValue(file(trial), measurement);
  }

  public Optional<Measurement> load(Trial trial) throws IOException {
    File file = file(trial);
    return file.exists() ? Optional.of(json.readValue(file, Measurement.class)) : Optional.empty();
  }

  private File file(Trial trial) {
    String name = trial.name().replaceAll("[^\\w.-]+", "_") + ".json";
    return workspace.folder("results").resolve(name).toFile();
  }
}
