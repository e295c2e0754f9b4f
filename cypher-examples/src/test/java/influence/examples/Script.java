package influence.examples;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the statements of a recipe, or of the Cypher blocks of a Markdown page. */
final class Script {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^ *```cypher *\\R(.*?)^ *```");
  private static final String COMMENT_OR_TEXT =
      "//[^\\n]*|(?s:/\\*.*?\\*/)|'(?:[^'\\\\]++|\\\\.)*+'|\"(?:[^\"\\\\]++|\\\\.)*+\"|`[^`]*`";
  private static final Pattern TOKEN = Pattern.compile(COMMENT_OR_TEXT + "|;");
  private static final Pattern FAILS = Pattern.compile("// Fails: (.+)");

  private Script() {}

  static List<Statement> read(Path file) {
    try {
      String text = Files.readString(file);
      return file.toString().endsWith(".md") ? ofMarkdown(text) : ofCypher(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static List<Statement> ofMarkdown(String page) {
    return BLOCK
        .matcher(page)
        .results()
        .flatMap(block -> ofCypher(block.group(1)).stream())
        .toList();
  }

  static List<Statement> ofCypher(String script) {
    List<Statement> statements = new ArrayList<>();
    int start = 0;
    for (Matcher token = TOKEN.matcher(script); token.find(); ) {
      if (token.group().equals(";")) {
        statements.add(new Statement(script.substring(start, token.start()).strip()));
        start = token.end();
      }
    }
    statements.add(new Statement(script.substring(start).strip()));
    return statements.stream().filter(statement -> !statement.code().isBlank()).toList();
  }

  record Statement(String text) {
    /** What a {@code // Fails:} comment says that the error contains. */
    Optional<String> expectedError() {
      return FAILS.matcher(text).results().map(match -> match.group(1).strip()).findFirst();
    }

    /** Whether a RETURN stands outside every subquery. */
    boolean returnsRows() {
      String outside = code();
      for (String before = ""; !outside.equals(before); ) {
        before = outside;
        outside = outside.replaceAll("\\{[^{}]*}", "");
      }
      return outside.matches("(?is).*\\bRETURN\\b.*");
    }

    private String code() {
      return text.replaceAll(COMMENT_OR_TEXT, " ");
    }
  }
}
