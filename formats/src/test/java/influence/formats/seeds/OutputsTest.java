package influence.formats.seeds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputsTest {
  @TempDir Path folder;

  @Test
  void noNameBecomesAFormula() {
    List<String> notes = new ArrayList<>();
    String csv =
        SeedCsv.of(
            Stream.of("=1+1", "-2+3", "@x", "-7", "Lee, \"Ann\"", "<b>")
                .map(name -> new SeedRow(1, name, 1.5, 2))
                .toList(),
            notes::add);
    assertThat(csv.lines())
        .containsExactly(
            "rank,node,marginalGain,spread",
            "1,'=1+1,1.50,2.00",
            "1,'-2+3,1.50,2.00",
            "1,'@x,1.50,2.00",
            "1,-7,1.50,2.00",
            "1,\"Lee, \"\"Ann\"\"\",1.50,2.00",
            "1,<b>,1.50,2.00");
    assertThat(notes).singleElement().asString().contains("3 names have a leading apostrophe");
  }

  @Test
  void aFailureLeavesEveryFileAsItWas() throws IOException {
    Path first = Files.writeString(folder.resolve("seeds.csv"), "old");
    Map<Path, String> texts = new LinkedHashMap<>();
    texts.put(first, "new");
    texts.put(folder.resolve("gone/report.html"), "new");
    assertThatThrownBy(() -> OutputFiles.write(texts)).isInstanceOf(IOException.class);
    assertThat(first).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("seeds.csv");
  }

  @Test
  void aLinkStaysALinkAndAnInputIsNeverTheOutput() throws IOException {
    Path file = Files.writeString(folder.resolve("seeds.csv"), "old");
    Path link = Files.createSymbolicLink(folder.resolve("link.csv"), file);
    assertThat(OutputFiles.obstacle(link, List.of(file))).isPresent();
    assertThat(OutputFiles.obstacle(link, List.of())).isEmpty();
    OutputFiles.write(Map.of(link, "new"));
    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("new");
  }
}
