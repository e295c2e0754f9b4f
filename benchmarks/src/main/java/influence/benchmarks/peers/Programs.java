package influence.benchmarks.peers;

import influence.benchmarks.cases.Workspace;
import influence.benchmarks.trial.Run;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs the programs in the user's folder of peers, under GNU time for their peak memory. */
final class Programs {
  private final @Nullable Path folder;
  private final Workspace workspace;

  Programs(@Nullable Path folder, Workspace workspace) {
    this.folder = folder;
    this.workspace = workspace;
  }

  /** A file that a program may overwrite. */
  Path scratch(String name) {
    return workspace.folder("scratch").resolve(name);
  }

  /** Exit codes are not read, since some peers return 1 on success: their output is checked. */
  Output run(String program, Object... arguments) {
    List<String> command = new ArrayList<>(List.of("time", "-f", "\nPeak KiB: %M"));
    command.add(find(program).toString());
    Arrays.stream(arguments).map(String::valueOf).forEach(command::add);
    try {
      long start = System.nanoTime();
      Process process =
          new ProcessBuilder(command)
              .directory(workspace.folder("scratch").toFile())
              .redirectErrorStream(true)
              .start();
      String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      double seconds = Run.since(start).seconds();
      if (text.contains("Command terminated by signal")) {
        throw new IllegalStateException(program + " crashed:\n" + text);
      }
      return new Output(text, seconds, new Output(text, 0, 0).number("Peak KiB:") / 1024);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot run " + command + ". Is GNU time installed?", e);
    }
  }

  /** Runs a program that writes its results to a file, and returns that file's text. */
  Output runInto(Path results, String program, Object... arguments) {
    try {
      Files.deleteIfExists(results);
      Output output = run(program, arguments);
      String text = Files.exists(results) ? Files.readString(results) : output.text();
      return new Output(text, output.wallSeconds(), output.peakMib());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Path find(String program) {
    if (folder == null || !Files.isExecutable(folder.resolve(program))) {
      throw new IllegalArgumentException(
          "The folder given as --peers has no program '"
              + program
              + "'. Put it there, or leave its contenders out with --contenders.");
    }
    return folder.resolve(program).toAbsolutePath();
  }
}
