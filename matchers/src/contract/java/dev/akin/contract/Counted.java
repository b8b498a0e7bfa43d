package dev.akin.contract;

/** A leaf that counts how often it is compared and hashed. */
public final class Counted {
  // Transient, so that the walk judges this class by equals alone.
  private final transient int id;
  private final transient Tally tally;

  /** The calls on a family of leaves. A comparison that holds asks equals twice, once each way. */
  public static final class Tally {
    public int comparisons;
    public int hashes;

    public Counted leaf(int id) {
      return new Counted(id, this);
    }
  }

  private Counted(int id, Tally tally) {
    this.id = id;
    this.tally = tally;
  }

  @Override
  public boolean equals(Object other) {
    tally.comparisons++;
    return other instanceof Counted that && id == that.id;
  }

  @Override
  public int hashCode() {
    tally.hashes++;
    return id;
  }

  /** Object's own would count as a hash. */
  @Override
  public String toString() {
    return "leaf " + id;
  }
}
