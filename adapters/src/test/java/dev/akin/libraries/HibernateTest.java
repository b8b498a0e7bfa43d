package dev.akin.libraries;

import static dev.akin.Matchers.defined;
import static dev.akin.Matchers.empty;
import static dev.akin.Matchers.inAnyOrder;
import static dev.akin.Matchers.like;
import static dev.akin.Matchers.not;
import static dev.akin.Matchers.objectWith;
import static dev.akin.contract.Texts.assertHas;
import static dev.akin.contract.Texts.assertUndecided;
import static dev.akin.expect.Expect.expect;
import static dev.akin.support.Failing.assertFailsWith;
import static dev.akin.support.Failing.failureOf;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.akin.core.CheckException;
import jakarta.persistence.CascadeType;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hibernate.Hibernate;
import org.hibernate.Session;
import org.hibernate.SessionFactory;
import org.hibernate.cfg.Configuration;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class HibernateTest {
  private static SessionFactory database;

  /** Owns a lazy set, whose items point back to it. */
  @Entity(name = "Author")
  public static class Author {
    @Id Long id;
    String name;

    @OneToMany(mappedBy = "author", cascade = CascadeType.ALL)
    Set<Book> books = new HashSet<>();

    public Long getId() {
      return id;
    }
  }

  /** Has a lazy reference and a lazy list. */
  @Entity(name = "Book")
  public static class Book {
    @Id Long id;
    String title;

    @ManyToOne(fetch = FetchType.LAZY)
    Author author;

    @ElementCollection List<String> tags = new ArrayList<>(List.of("novel"));
  }

  private static Book book(long id) {
    Author author = new Author();
    author.id = 1L;
    author.name = "Ada";
    for (long each = 1; each <= 2; each++) {
      Book book = new Book();
      book.id = each;
      book.title = "Volume " + each;
      book.author = author;
      author.books.add(book);
    }
    return author.books.stream().filter(book -> book.id == id).findFirst().orElseThrow();
  }

  @BeforeAll
  static void save() {
    database =
        new Configuration()
            .addAnnotatedClass(Author.class)
            .addAnnotatedClass(Book.class)
            .setProperty("hibernate.connection.url", "jdbc:h2:mem:akin;DB_CLOSE_DELAY=-1")
            .setProperty("hibernate.hbm2ddl.auto", "create-drop")
            .buildSessionFactory();
    database.inTransaction(session -> session.persist(book(1).author));
  }

  @AfterAll
  static void close() {
    database.close();
  }

  @Test
  void whatIsLoadedEqualsWhatWasSaved() {
    try (Session session = database.openSession()) {
      Book proxy = session.getReference(Book.class, 1L);
      expect(proxy).toEqual(book(1)).toLooseEqual(book(1)).toBeAnObjectWith("title", "Volume 1");
      expect(book(1)).toEqual(proxy);
      Book changed = book(1);
      changed.author.name = "Bo";
      assertFailsWith(
          "author.name expected: \"Bo\" but was: \"Ada\"", () -> expect(proxy).toEqual(changed));
    }
  }

  @Test
  void nothingIsLoadedWhereTheCheckDoesNotLookEvenByAFailure() {
    try (Session session = database.openSession()) {
      Book loaded = session.find(Book.class, 1L);
      expect(loaded)
          .to(like(book(1)).ignoring("author", "tags"))
          .toBeAnObjectWith("author", objectWith("id", 1L), "tags", defined());
      expect(List.of(loaded, loaded))
          .to(inAnyOrder(List.of(like(book(1)).comparing("title"), objectWith("id", 1L))))
          .not()
          .toContain(book(2));
      failureOf(() -> expect(loaded).toBeAnObjectWith("title", "other"));
      assertFailsWith(
          "author: <Author, not loaded>, tags: <a collection, not loaded>",
          () -> expect(loaded).toBeNull());
      assertFalse(Hibernate.isInitialized(loaded.author) || Hibernate.isInitialized(loaded.tags));
    }
  }

  @Test
  void whatCanNoLongerBeLoadedGivesNoVerdict() {
    Book detached = database.fromSession(session -> session.find(Book.class, 1L));
    assertHas(
        "cannot check author: getImplementation() threw LazyInitializationException",
        assertThrows(CheckException.class, () -> not(book(1)).matches(detached)).getMessage());
    assertHas(
        "cannot check tags: ",
        assertThrows(CheckException.class, () -> objectWith("tags", empty()).matches(detached))
            .getMessage());
  }

  @Test
  void aProxyOfAClosedSessionIsNotNullAndStillHasItsId() {
    Book detached = database.fromSession(session -> session.find(Book.class, 1L));

    expect(detached.author).not().toBeNull();
    expect(detached).toHaveProperty("author.id", 1L);
  }

  @Test
  void aChangeIsSeenBehindProxiesAndInLazyCollections() {
    try (Session session = database.openSession()) {
      Book book = session.getReference(Book.class, 1L);
      Book real = (Book) Hibernate.unproxy(book);
      assertFailsWith(
          "state differs: author.name",
          () ->
              expect(() -> ((Author) Hibernate.unproxy(real.author)).name = "Bo")
                  .toChangeOnly(() -> book, Map.of()));
      assertFailsWith(
          "state differs: tags",
          () -> expect(() -> real.tags.add("new")).toChangeOnly(() -> book, Map.of()));
      expect(() -> real.title = "Other")
          .toChangeOnly(() -> session.find(Book.class, 1L), Map.of("title", "Other"));
    }
    Book detached = database.fromSession(session -> session.find(Book.class, 1L));
    assertUndecided(
        "LazyInitializationException",
        () -> expect(() -> 1).toChangeOnly(() -> detached, Map.of()));
  }
}
