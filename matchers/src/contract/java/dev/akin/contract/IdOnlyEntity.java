package dev.akin.contract;

/** An entity whose equals sees only its id, which is always 7. */
public class IdOnlyEntity {
  private String name;

  public IdOnlyEntity(String name) {
    this.name = name;
  }

  public String getName() {
    return name;
  }

  @Override
  public final boolean equals(Object other) {
    return other instanceof IdOnlyEntity;
  }

  @Override
  public final int hashCode() {
    return 7;
  }
}
