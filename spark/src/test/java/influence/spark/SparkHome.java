package influence.spark;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The pairs of Spark and Scala that the jar is run on, each through its own spark-submit. */
enum SparkHome {
  SPARK_4_0("2.13", "target/spark.classpath"),
  SPARK_3_5_SCALA_2_12("2.12", "spark-3.5/target/2.12.classpath"),
  SPARK_3_5_SCALA_2_13("2.13", "spark-3.5/target/2.13.classpath");

  private final String scala;
  private final String classPathFile;

  SparkHome(String scala, String classPathFile) {
    this.scala = scala;
    this.classPathFile = classPathFile;
  }

  boolean isAvailable() {
    return Files.exists(Path.of(classPathFile));
  }

  /** Starts the job on loopback, with its two outputs as one. */
  Process submit(Path folder, String master, Map<String, String> environment, List<String> flags)
      throws IOException {
    // Executors are started from a Spark home, which is only a folder of jars.
    Path home = Files.createTempDirectory(folder, "home");
    Path jars = Files.createDirectory(home.resolve("jars"));
    Files.createFile(home.resolve("RELEASE"));
    for (String jar : Files.readString(Path.of(classPathFile)).split(File.pathSeparator, -1)) {
      Files.createSymbolicLink(jars.resolve(Path.of(jar).getFileName()), Path.of(jar));
    }
    String quick = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC";
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "@" + Path.of("jvm.options").toAbsolutePath()));
    command.addAll(List.of(quick.split(" ", -1)));
    command.addAll(
        List.of(
            "-Dlog4j2.configurationFile="
                + Path.of("src/main/resources/influence/spark/cli/log4j2.properties")
                    .toAbsolutePath(),
            "-cp",
            jars + "/*",
            "org.apache.spark.deploy.SparkSubmit",
            "--master",
            master));
    Stream.of(
            "spark.master.rest.enabled=false",
            "spark.sql.shuffle.partitions=2",
            "spark.executor.extraJavaOptions=" + quick)
        .forEach(setting -> command.addAll(List.of("--conf", setting)));
    try (Stream<Path> built = Files.list(Path.of("target"))) {
      command.add(
          built
              .filter(file -> file.getFileName().toString().matches("influence-spark-.*jar"))
              .findFirst()
              .orElseThrow()
              .toAbsolutePath()
              .toString());
    }
    command.addAll(flags);
    ProcessBuilder submit =
        new ProcessBuilder(command).directory(home.toFile()).redirectErrorStream(true);
    submit.environment().putAll(environment);
    submit
        .environment()
        .putAll(
            Map.of(
                "SPARK_HOME",
                home.toString(),
                "SPARK_SCALA_VERSION",
                scala,
                "SPARK_LOCAL_IP",
                "127.0.0.1"));
    return submit.start();
  }
}
