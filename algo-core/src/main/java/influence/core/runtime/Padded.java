package influence.core.runtime;

/**
 * Puts a cache line before a subclass's fields. The collector packs small objects of different
 * workers together, and two workers that write to one line slow each other down.
 */
@SuppressWarnings("unused")
public abstract class Padded {
  private int gap;
  private long pad0;
  private long pad1;
  private long pad2;
  private long pad3;
  private long pad4;
  private long pad5;
  private long pad6;
  private long pad7;

  protected Padded() {}
}
