package dev.akin.contract;

/** A value that keeps its hash and its text once it has been asked for them. */
public final class Cached {
  final String name;
  private int hash;
  private int cachedHashCode = -1;
  private String text;

  public Cached(String name) {
    this.name = name;
  }

  public boolean hasMadeItsText() {
    return text != null;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Cached that && name.equals(that.name);
  }

  @Override
  public int hashCode() {
    hash = hash == 0 ? name.hashCode() : hash;
    cachedHashCode = cachedHashCode == -1 ? hash : cachedHashCode;
    return hash;
  }

  @Override
  public String toString() {
    text = text == null ? "cached " + name : text;
    return text;
  }
}
