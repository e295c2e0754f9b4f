package influence.cli;

import influence.cli.report.Database;
import influence.cli.report.LogVerdict;
import influence.cli.report.ReportPage;
import influence.formats.UsageException;
import influence.formats.seeds.OutputFiles;
import influence.formats.seeds.SeedCsv;
import influence.formats.seeds.SeedRow;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that name files to write. */
final class OutputFlags {
  @Option(names = "--output", paramLabel = "FILE", description = "Save the seeds as CSV.")
  private @Nullable Path output;

  @Option(names = "--report", paramLabel = "FILE", description = "Save a report as one HTML page.")
  private @Nullable Path report;

  /** Before any work is done. */
  void requireWritable(List<Path> inputs) {
    requireWritable("--output", output, inputs);
    requireWritable(
        "--report", report, Stream.concat(inputs.stream(), Stream.ofNullable(output)).toList());
  }

  /** {@code verdict} is null without a log. */
  void write(
      Dataset dataset,
      List<SeedRow> seeds,
      @Nullable LogVerdict verdict,
      Database database,
      PrintWriter progress) {
    Map<Path, String> texts = new LinkedHashMap<>();
    try {
      if (output != null) {
        texts.put(output, SeedCsv.of(seeds, progress::println));
      }
      if (report != null) {
        progress.println("\nJudging the seeds for the report");
        List<String> assumptions =
            Stream.of(
                    dataset.spreading().assumptions(),
                    verdict == null ? List.<String>of() : verdict.details(),
                    dataset.notes().stream().map(OutputFlags::withoutAdvice).toList())
                .flatMap(List::stream)
                .toList();
        texts.put(
            report,
            ReportPage.of(
                dataset.source(),
                dataset.network().nodeCount(),
                seeds,
                verdict,
                assumptions,
                database));
      }
      OutputFiles.write(texts);
    } catch (IOException e) {
      throw new UsageException(
          "The results cannot be saved ("
              + e.getMessage()
              + "). Free some space, or pass another file.");
    }
    texts.keySet().forEach(file -> progress.println("Wrote " + file));
  }

  /** A last sentence about flags is for whoever ran the demo, and not for the report's reader. */
  private static String withoutAdvice(String note) {
    return note.replaceFirst("(?<=\\.) [^.\"]*[Pp]ass --[^.\"]*\\.$", "");
  }

  private static void requireWritable(String flag, @Nullable Path file, List<Path> others) {
    if (file != null) {
      OutputFiles.obstacle(file, others)
          .ifPresent(
              reason -> {
                throw new UsageException(
                    "%s %s cannot be written: %s. Pass another file."
                        .formatted(flag, file, reason));
              });
    }
  }
}
