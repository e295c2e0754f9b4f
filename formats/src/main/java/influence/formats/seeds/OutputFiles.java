package influence.formats.seeds;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;

/** Writes files so that a failure leaves each as it was. */
public final class OutputFiles {
  private OutputFiles() {}

  /**
   * Why a file cannot be written; empty if nothing shows that yet. {@code others} must stay as they
   * are.
   */
  public static Optional<String> obstacle(Path file, List<Path> others) {
    try {
      Path target = target(file);
      for (Path other : others) {
        if (target.equals(target(other))
            || (Files.exists(target) && Files.exists(other) && Files.isSameFile(target, other))) {
          return Optional.of("this run uses that file already");
        }
      }
      if (Files.isDirectory(target)) {
        return Optional.of("it is a folder");
      }
      boolean writable =
          Files.exists(target)
              ? Files.isWritable(target) && (isDevice(target) || Files.isWritable(folderOf(target)))
              : Files.isDirectory(folderOf(target)) && Files.isWritable(folderOf(target));
      return writable ? Optional.empty() : Optional.of("it or its folder is read-only");
    } catch (IOException e) {
      return Optional.of("its folder does not exist");
    }
  }

  /** Writes all texts in full beside their files, and only then moves them into place. */
  public static void write(Map<Path, String> texts) throws IOException {
    Map<Path, Path> drafts = new LinkedHashMap<>();
    try {
      for (Map.Entry<Path, String> text : texts.entrySet()) {
        Path target = target(text.getKey());
        byte[] bytes = text.getValue().getBytes(UTF_8);
        if (isDevice(target)) {
          Files.write(target, bytes, StandardOpenOption.APPEND);
          continue;
        }
        Path draft = folderOf(target).resolve("." + UUID.randomUUID() + ".part");
        drafts.put(draft, target);
        Files.createFile(draft).toFile().deleteOnExit();
        if (Files.exists(target)
            && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
          Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
        }
        Files.write(draft, bytes);
      }
      for (Map.Entry<Path, Path> draft : drafts.entrySet()) {
        Files.move(draft.getKey(), draft.getValue(), StandardCopyOption.ATOMIC_MOVE);
      }
    } finally {
      for (Path draft : drafts.keySet()) {
        Files.deleteIfExists(draft);
      }
    }
  }

  /** Where a link leads, so that the link stays one. */
  private static Path target(Path file) throws IOException {
    if (isDevice(file)) {
      return file;
    }
    return Files.exists(file)
        ? file.toRealPath()
        : folderOf(file).toRealPath().resolve(file.getFileName());
  }

  /** Such as a pipe, which cannot be replaced. */
  private static boolean isDevice(Path file) {
    return Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file);
  }

  private static Path folderOf(Path file) {
    return Objects.requireNonNull(file.toAbsolutePath().getParent());
  }
}
