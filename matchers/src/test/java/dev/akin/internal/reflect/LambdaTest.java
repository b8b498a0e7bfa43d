package dev.akin.internal.reflect;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import dev.akin.core.Getter;
import dev.akin.internal.lookup.NamedMembers;
import java.net.URL;
import org.junit.jupiter.api.Test;

/** What a function says of itself, read past the cache. */
public class LambdaTest {
  public static final class Links {
    String url = "lower";
    String URL = "upper";

    public String getURL() {
      return URL;
    }
  }

  static final class Length implements Getter<String, Integer> {
    private static final long serialVersionUID = 1L;

    @Override
    public Integer apply(String text) {
      return text.length();
    }

    public Integer apply(Long first, Long second) {
      return 2;
    }
  }

  private static <T> Lambda read(Getter<T, ?> getter) {
    return Lambda.read(getter);
  }

  @Test
  void onlyAReferenceToTheParametersOwnMethodNamesAMember() {
    String prefix = "a";
    assertEquals(new Lambda(String.class, "length"), read(String::length));
    assertEquals(new Lambda(String.class, null), read((String text) -> text.length()));
    assertEquals(new Lambda(String.class, null), read(prefix::concat));
    assertEquals(new Lambda(String.class, null), LambdaTest.<String>read(StringBuilder::new));
  }

  @Test
  void aClassGivesTheTypeThatItsMethodTakes() {
    assertEquals(new Lambda(String.class, null), read(new Length()));
  }

  @Test
  void aFieldOfTheVeryNameComesBeforeOneInAnotherCase() {
    assertEquals("URL", NamedMembers.readBy(read(Links::getURL)));
  }

  @Test
  void aFunctionIsReadOnce() {
    Getter<String, Integer> getter = String::length;
    assertSame(Lambda.of(getter), Lambda.of(getter));
  }
}
