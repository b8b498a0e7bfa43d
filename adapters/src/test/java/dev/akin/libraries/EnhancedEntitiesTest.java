package dev.akin.libraries;

import static dev.akin.Matchers.a;
import static dev.akin.Matchers.allOf;
import static dev.akin.Matchers.equalTo;
import static dev.akin.Matchers.prop;
import static dev.akin.contract.Texts.pathsOf;
import static dev.akin.expect.Expect.expect;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.akin.contract.IdOnlyEntity;
import dev.akin.core.Printer;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import org.hibernate.Session;
import org.hibernate.SessionFactory;
import org.hibernate.boot.registry.BootstrapServiceRegistryBuilder;
import org.hibernate.bytecode.enhance.spi.DefaultEnhancementContext;
import org.hibernate.bytecode.internal.BytecodeProviderInitiator;
import org.hibernate.cfg.Configuration;
import org.junit.jupiter.api.Test;

class EnhancedEntitiesTest {
  /** Enhanced as it is loaded, by the test below. */
  @Entity(name = "City")
  public static class City {
    @Id Long id = 1L;
    String name;

    public City() {}

    public City(String name) {
      this.name = name;
    }
  }

  /** Has a proxy that is no Cat. */
  @Entity(name = "Animal")
  public static class Animal {
    @Id Long id = 1L;
  }

  /** What is behind that proxy. */
  @Entity(name = "Cat")
  public static class Cat extends Animal {
    int lives = 9;

    public int getLives() {
      return lives;
    }
  }

  /** Its toString would fill a field. */
  @Entity
  public static class Touchy extends IdOnlyEntity {
    String seen;

    Touchy(String seen) {
      super("a");
      this.seen = seen;
    }

    @Override
    public String toString() {
      seen = "yes";
      return seen;
    }
  }

  private static SessionFactory database(Class<?>... types) {
    Configuration configuration =
        new Configuration(
            new BootstrapServiceRegistryBuilder()
                .applyClassLoader(types[0].getClassLoader())
                .build());
    Arrays.stream(types).forEach(configuration::addAnnotatedClass);
    return configuration
        .setProperty(
            "hibernate.connection.url", "jdbc:h2:mem:" + UUID.randomUUID() + ";DB_CLOSE_DELAY=-1")
        .setProperty("hibernate.hbm2ddl.auto", "create-drop")
        .buildSessionFactory();
  }

  @Test
  void anUnloadedEntityIsLoaded() throws Exception {
    String name = City.class.getName();
    byte[] enhanced;
    try (InputStream in = City.class.getResourceAsStream("/" + name.replace('.', '/') + ".class")) {
      enhanced =
          BytecodeProviderInitiator.buildDefaultBytecodeProvider()
              .getEnhancer(new DefaultEnhancementContext())
              .enhance(name, in.readAllBytes());
    }
    Class<?> city =
        new ClassLoader(City.class.getClassLoader()) {
          Class<?> define() throws IOException {
            // A nested class and the class around it must come from one loader.
            try (InputStream in = City.class.getResourceAsStream("EnhancedEntitiesTest.class")) {
              byte[] outer = in.readAllBytes();
              defineClass(EnhancedEntitiesTest.class.getName(), outer, 0, outer.length);
            }
            return defineClass(name, enhanced, 0, enhanced.length);
          }
        }.define();
    try (SessionFactory database = database(city)) {
      Object york = city.getConstructor(String.class).newInstance("York");
      database.inTransaction(session -> session.persist(york));
      try (Session session = database.openSession()) {
        Object unloaded = session.getReference(city, 1L);
        assertSame(city, unloaded.getClass());
        assertEquals("<City, not loaded>", Printer.print(unloaded));
        assertEquals(
            List.of("name"), pathsOf(equalTo(city.getConstructor().newInstance()), unloaded));
        assertTrue(equalTo(york).matches(unloaded));
      }
    }
  }

  @Test
  void aProxyHasTheTypeOfItsEntity() {
    try (SessionFactory database = database(Animal.class, Cat.class)) {
      database.inTransaction(session -> session.persist(new Cat()));
      try (Session session = database.openSession()) {
        Animal proxy = session.getReference(Animal.class, 1L);
        assertTrue(allOf(a(Cat.class), equalTo(prop(Cat::getLives).is(9))).matches(proxy));
        assertDoesNotThrow(() -> expect(proxy).toBeA(Cat.class).toSatisfy(cat -> cat.lives == 9));
      }
    }
  }

  @Test
  void anEntityIsNeverFilled() {
    assertFalse(equalTo(new Touchy(null)).matches(new Touchy("yes")));
  }
}
