package influence.spark.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import influence.core.runtime.InfluenceException;
import influence.formats.seeds.OutputFiles;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.ChecksumFileSystem;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/**
 * Where the results go. A path without a scheme is the driver's for a CSV, and Hadoop's otherwise.
 */
record Outputs(Configuration hadoop) {
  /** Refuses a CSV that could not be written, or only in place of what the run reads. */
  void requireFile(String place, List<String> inputs) {
    Optional<String> obstacle =
        hasScheme(place)
            ? Optional.empty()
            : OutputFiles.obstacle(
                java.nio.file.Path.of(place),
                inputs.stream()
                    .filter(input -> !hasScheme(input))
                    .map(java.nio.file.Path::of)
                    .toList());
    refuse(
        "--output",
        place,
        obstacle.or(
            () ->
                obstacle(
                    csv(place), inputs, /* probes= */ hasScheme(place), /* mayExist= */ true)));
  }

  void requireNewFolder(String place, List<String> others) {
    refuse(
        "--sketches",
        place,
        obstacle(new Path(place), others, /* probes= */ true, /* mayExist= */ false));
  }

  /** An earlier file stays until the new one is whole. */
  void write(String place, String text) throws IOException {
    if (!hasScheme(place)) {
      OutputFiles.write(Map.of(java.nio.file.Path.of(place), text));
      return;
    }
    Path file = new Path(place);
    FileSystem system = file.getFileSystem(hadoop);
    // On a local disk, Hadoop would leave a file of checksums beside it.
    FileSystem plain =
        system instanceof ChecksumFileSystem checked ? checked.getRawFileSystem() : system;
    Path draft = draftBeside(file);
    try (OutputStream out = plain.create(draft)) {
      out.write(text.getBytes(UTF_8));
    }
    if (system instanceof ChecksumFileSystem) {
      plain.delete(new Path(file.getParent() + "/." + file.getName() + ".crc"), false);
    }
    plain.delete(file, false);
    if (!plain.rename(draft, file)) {
      throw new IOException("The result is in " + draft + ", which could not be renamed.");
    }
  }

  /** As a Hadoop path. */
  static Path csv(String place) {
    return hasScheme(place)
        ? new Path(place)
        : new Path(java.nio.file.Path.of(place).toAbsolutePath().toUri());
  }

  private Optional<String> obstacle(
      Path given, List<String> others, boolean probes, boolean mayExist) {
    try {
      FileSystem system = given.getFileSystem(hadoop);
      Path path = system.makeQualified(given);
      for (String other : others) {
        if (overlaps(path, new Path(other))) {
          return Optional.of("this run uses " + other + " already");
        }
      }
      if (probes
          && system.exists(path)
          && (!mayExist || system.getFileStatus(path).isDirectory())) {
        return Optional.of(mayExist ? "it is a folder" : "it exists already");
      }
      if (probes) {
        // Only a try shows the rights in an object store.
        Path probe = draftBeside(path);
        system.create(probe).close();
        system.delete(probe, false);
      }
      return Optional.empty();
    } catch (IOException | IllegalArgumentException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }

  /** Nothing reads a hidden name in a folder. */
  private boolean overlaps(Path path, Path pattern) throws IOException {
    FileSystem system = pattern.getFileSystem(hadoop);
    FileStatus[] matches =
        pattern.toString().matches(".*[*?\\[{].*") ? system.globStatus(pattern) : null;
    return Stream.concat(
            Stream.of(system.makeQualified(pattern)),
            matches == null ? Stream.empty() : Stream.of(matches).map(FileStatus::getPath))
        .map(Path::toString)
        .anyMatch(
            used ->
                (used + "/").startsWith(path + "/")
                    || (path.toString().startsWith(used + "/")
                        && !path.getName().matches("[._].*")));
  }

  private static void refuse(String flag, String place, Optional<String> obstacle) {
    obstacle.ifPresent(
        reason -> {
          throw new InfluenceException(
              "%s %s cannot be written: %s. Pass another path.".formatted(flag, place, reason));
        });
  }

  private static Path draftBeside(Path file) {
    return new Path(file.getParent(), "." + UUID.randomUUID() + ".part");
  }

  /** Two letters at least, since C: is a drive. */
  private static boolean hasScheme(String place) {
    return place.matches("[A-Za-z][\\w+.-]+:/.*");
  }
}
