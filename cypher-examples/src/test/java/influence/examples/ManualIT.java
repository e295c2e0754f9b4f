package influence.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the code of the README and the manual, and follows their links. */
class ManualIT {
  @TempDir Path folder;

  static List<Path> pages() throws IOException {
    List<Path> pages = new ArrayList<>(List.of(Path.of("../README.md")));
    try (Stream<Path> files = Files.list(Path.of("../docs"))) {
      files.filter(file -> file.toString().endsWith(".md")).sorted().forEach(pages::add);
    }
    return pages;
  }

  static List<Path> pagesWithCypher() throws IOException {
    return pages().stream().filter(page -> !Script.read(page).isEmpty()).toList();
  }

  @ParameterizedTest
  @MethodSource("pagesWithCypher")
  void cypherRunsAsWritten(Path page) {
    assertThat(ExampleDatabase.shared().run(page)).as("the answers of %s", page).isNotEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "CALL influence.skim('missing')",
        "MATCH (n:Nobody) RETURN n",
        "// Fails: always\nRETURN 1"
      })
  void aBrokenExampleIsNoticed(String cypher) throws IOException {
    Path script = Files.writeString(folder.resolve("broken.cypher"), cypher);
    assertThatThrownBy(() -> ExampleDatabase.shared().run(script))
        .isInstanceOf(AssertionError.class);
  }

  /** Of several statements that are pasted at once, Browser shows no result. */
  @Test
  void whatReturnsRowsCanBePastedAlone() throws IOException {
    List<String> snippets = new ArrayList<>();
    for (Path page : pages()) {
      snippets.addAll(matches(page, "(?s)```cypher(.*?)```"));
    }
    try (Stream<Path> files = Files.list(Path.of("browser"))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".cypher")).toList()) {
        snippets.add(Files.readString(file));
      }
    }
    assertThat(snippets)
        .filteredOn(snippet -> Script.ofCypher(snippet).size() > 1)
        .allSatisfy(
            snippet ->
                assertThat(Script.ofCypher(snippet)).noneMatch(Script.Statement::returnsRows));
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadToFiles(Path page) throws IOException {
    assertThat(matches(page, "]\\((?!http)([^)#]+)"))
        .allSatisfy(link -> assertThat(page.resolveSibling(link)).exists());
  }

  @Test
  void theLibraryExampleRunsOnAlgoCoreAlone() throws Exception {
    String code = matches(Path.of("../docs/library.md"), "(?s)```java(.*?)```").get(0);
    Path source = Files.writeString(folder.resolve("Example.java"), code);
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    Process run =
        new ProcessBuilder(java.toString(), "-cp", "../algo-core/target/classes", source.toString())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(run.getInputStream().readAllBytes(), UTF_8))
        .containsSubsequence("node=0", "node=4");
    assertThat(run.waitFor()).isZero();
  }

  private static List<String> matches(Path page, String pattern) throws IOException {
    return Pattern.compile(pattern)
        .matcher(Files.readString(page))
        .results()
        .map(match -> match.group(1))
        .toList();
  }
}
