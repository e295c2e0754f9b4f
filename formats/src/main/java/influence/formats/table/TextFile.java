package influence.formats.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import influence.formats.Line;
import influence.formats.TableException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/** Turns bytes into numbered lines, going by the bytes and never by the file's name. */
public final class TextFile {
  /** A noncharacter, which the decoder puts where bytes are invalid so that a line can be named. */
  private static final String UNDECODABLE = "\uFFFF";

  /** So many characters show what kind of file it is. */
  private static final int START = 1 << 13;

  /** A document is held as one string. */
  private static final int LONGEST_DOCUMENT = 1 << 29;

  private static final Pattern XML_ENCODING =
      Pattern.compile("\\s*<\\?xml[^>]*\\sencoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)");

  private final BufferedReader reader;
  private final Charset charset;
  private long lineNumber;

  /**
   * The stream stays open. {@code declared} is the user's encoding, for a file without a byte-order
   * mark.
   */
  public TextFile(InputStream bytes, @Nullable Charset declared) throws IOException {
    InputStream in = Unpacked.of(bytes);
    charset = charset(Unpacked.firstBytes(in, 4), declared == null ? xmlEncoding(in) : declared);
    CharsetDecoder decoder =
        charset
            .newDecoder()
            .onMalformedInput(CodingErrorAction.REPLACE)
            .onUnmappableCharacter(CodingErrorAction.REPLACE)
            .replaceWith(UNDECODABLE);
    reader = new BufferedReader(new InputStreamReader(in, decoder));
  }

  /** The first few thousand characters, which stay to be read. */
  public String start() throws IOException {
    char[] start = new char[START];
    reader.mark(START);
    int length = IOUtils.read(reader, start);
    reader.reset();
    return new String(start, 0, length).replace("\uFEFF", "");
  }

  /** All lines, each ended by a line feed. */
  public String whole() throws IOException {
    StringBuilder text = new StringBuilder();
    for (Line line = next(); line != null; line = next()) {
      if (line.text().length() > LONGEST_DOCUMENT - text.length()) {
        throw new TableException(
            "a file of this format may hold 512 million characters at most. Save it as an edge list.");
      }
      text.append(requireText(line).text()).append('\n');
    }
    return text.toString();
  }

  /** The next line without byte-order and end-of-file marks, which joined files hold anywhere. */
  @Nullable Line next() throws IOException {
    String text = reader.readLine();
    if (text == null) {
      return null;
    }
    return new Line(++lineNumber, text.replace("\uFEFF", "").replace("\u001A", ""));
  }

  /** Only lines that are used must be valid: a comment may be in any code page. */
  Line requireText(Line line) {
    if (line.text().indexOf(0) >= 0) {
      throw line.error(
          "holds a NUL byte. Remove it, or pass --encoding if the file is UTF-16 or UTF-32.");
    }
    if (line.text().contains(UNDECODABLE)) {
      throw new Line(line.number(), line.text().replace(UNDECODABLE, "?"))
          .error(
              "is not "
                  + charset
                  + " text. Name the file's encoding, as in --encoding windows-1252.");
    }
    return line;
  }

  private static Charset charset(String start, @Nullable Charset declared) {
    if (start.equals("fffe0000")) {
      return Charset.forName("UTF-32LE");
    } else if (start.equals("0000feff")) {
      return Charset.forName("UTF-32BE");
    } else if (start.startsWith("fffe")) {
      return UTF_16LE;
    } else if (start.startsWith("feff")) {
      return UTF_16BE;
    } else if (start.startsWith("efbbbf")) {
      return UTF_8;
    } else if (declared != null) {
      return declared;
    } else if (start.matches("..00..00")) {
      return UTF_16LE;
    } else {
      return start.matches("00..00..") ? UTF_16BE : UTF_8;
    }
  }

  /**
   * What an XML declaration says. One that can be read as single bytes is wrong about a wider
   * encoding.
   */
  private static @Nullable Charset xmlEncoding(InputStream in) throws IOException {
    Matcher declaration =
        XML_ENCODING.matcher(
            new String(HexFormat.of().parseHex(Unpacked.firstBytes(in, 200)), ISO_8859_1));
    if (!declaration.lookingAt() || declaration.group(1).matches("(?i)utf-?(16|32).*")) {
      return null;
    }
    if (!Charset.isSupported(declaration.group(1))) {
      throw new TableException(
          "its encoding "
              + Line.quote(declaration.group(1))
              + " is unknown. Name another, as in --encoding windows-1252.");
    }
    return Charset.forName(declaration.group(1));
  }
}
