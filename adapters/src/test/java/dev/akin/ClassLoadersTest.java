package dev.akin;

import static dev.akin.Matchers.objectWith;
import static dev.akin.hamcrest.HamcrestAdapter.asHamcrest;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.akin.core.Matcher;
import dev.akin.support.Javac;
import java.lang.ref.WeakReference;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassLoadersTest {
  @TempDir Path folder;

  @Test
  @Tag("slow")
  void noCachePinsAClassLoaderOrAValue() throws Exception {
    Matcher<Object> kept = objectWith("name", "b");
    org.hamcrest.Matcher<Object> adapter = asHamcrest(kept);
    WeakReference<ClassLoader> loader = useALoader(adapter);
    // The JIT holds a class while a method that uses it waits to be compiled.
    for (int i = 0; i < 200 && loader.get() != null; i++) {
      System.gc();
      Thread.sleep(i);
    }
    assertNull(loader.get());
    assertFalse(adapter.matches(1));
  }

  private WeakReference<ClassLoader> useALoader(org.hamcrest.Matcher<Object> adapter)
      throws Exception {
    try (URLClassLoader loader =
        Javac.load(
            folder,
            Map.of(
                "Guest",
                Javac.IMPORTS
                    + """
        public class Guest implements Runnable {
          final String name = "a";
          String getName() { return name; }
          public void run() {
            for (int i = 0; i < 6000; i++) {
              expect(new Guest()).toEqual(new Guest());
            }
            Iterable<Guest> guests = () -> List.of(this, this).iterator();
            expect(guests).to(inAnyOrder(List.of(prop(Guest::getName).is("a"), objectWith("name", "a"))));
          }
        }"""))) {
      Runnable guest = (Runnable) loader.loadClass("Guest").getConstructor().newInstance();
      guest.run();
      assertFalse(adapter.matches(guest));
      return new WeakReference<>(loader);
    }
  }
}
