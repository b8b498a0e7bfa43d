package example.opened;

/** Can change, and caches its hash. */
public final class Seat {
  public String row = "4";
  private int hash;

  @Override
  public boolean equals(Object other) {
    return other instanceof Seat that && row.equals(that.row);
  }

  @Override
  public int hashCode() {
    hash = hash == 0 ? row.hashCode() : hash;
    return hash;
  }
}
