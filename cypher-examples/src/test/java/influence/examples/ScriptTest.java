package influence.examples;

import static org.assertj.core.api.Assertions.assertThat;

import influence.examples.Script.Statement;
import org.junit.jupiter.api.Test;

class ScriptTest {
  @Test
  void semicolonsInTextAndCommentsEndNothing() {
    assertThat(Script.ofCypher("// it's; so\nRETURN 'a;\\'b' AS `c;`;\nRETURN 2; // end"))
        .extracting(Statement::text)
        .containsExactly("// it's; so\nRETURN 'a;\\'b' AS `c;`", "RETURN 2");
  }

  @Test
  void onlyCypherBlocksCount() {
    String page = "```text\nA\n```\n```cypher\nB;\nC\n```\nD\n  ```cypher\n  E\n  ```\n";
    assertThat(Script.ofMarkdown(page)).extracting(Statement::text).containsExactly("B", "C", "E");
  }

  @Test
  void statementsSayWhatToExpect() {
    assertThat(new Statement("// Fails: no graph\nCALL x()").expectedError()).contains("no graph");
    assertThat(new Statement("MATCH (n) RETURN n {.name, a: {b: 1}}").returnsRows()).isTrue();
    assertThat(new Statement("CALL { RETURN 1 AS x } CREATE ()").returnsRows()).isFalse();
  }
}
