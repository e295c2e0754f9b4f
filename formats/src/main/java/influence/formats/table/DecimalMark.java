package influence.formats.table;

/** What precedes the fraction of a number. The other mark groups thousands. */
public enum DecimalMark {
  POINT,
  COMMA
}
