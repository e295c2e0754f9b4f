package influence.benchmarks.cases;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;

/** The networks, and a folder that keeps from run to run whatever is slow to make. */
public final class Workspace {
  private final Path work;
  private final Map<String, Graph> graphs = new HashMap<>();

  /** Makes a file or folder at a path. */
  @FunctionalInterface
  public interface Maker {
    void make(Path path) throws IOException;
  }

  public Workspace(Path work) {
    this.work = work.toAbsolutePath();
  }

  public Graph graph(Dataset dataset) {
    return graphs.computeIfAbsent(dataset.name(), name -> dataset.source().get());
  }

  /** A folder within the work folder. */
  public Path folder(String name) {
    try {
      return Files.createDirectories(work.resolve(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A file or folder that is made on first use. An interrupted maker leaves none behind. */
  public Path kept(String folder, String name, Maker maker) {
    Path path = folder(folder).resolve(name);
    if (!Files.exists(path)) {
      Path partial = path.resolveSibling(UUID.randomUUID() + ".partial");
      try {
        maker.make(partial);
        Files.move(partial, path);
      } catch (IOException e) {
        throw new UncheckedIOException("Cannot make " + path, e);
      }
    }
    return path;
  }
}
