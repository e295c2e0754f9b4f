package influence.formats.time;

import java.util.Locale;

/** Whether 01-02-03 starts with the day, the month or the year. */
public enum DateOrder {
  DMY("day"),
  MDY("month"),
  YMD("year");

  final String firstPart;

  DateOrder(String firstPart) {
    this.firstPart = firstPart;
  }

  String flag() {
    return "--date-order " + name().toLowerCase(Locale.ROOT);
  }
}
