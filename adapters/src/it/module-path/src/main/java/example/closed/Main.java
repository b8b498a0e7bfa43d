package example.closed;

import static dev.akin.Matchers.*;
import static dev.akin.expect.Expect.*;
import static dev.akin.mock.Mocks.mockFn;

import dev.akin.core.CheckException;
import dev.akin.mock.MockFn;
import example.opened.Seat;
import example.opened.Ticket;
import java.util.function.Consumer;
import java.util.function.Function;

public class Main {
  private static final String OPENS =
      "add \"opens example.closed to dev.akin;\" to the module-info.java of shop";

  private final int secret = 1;

  record Price(int pence) {}

  public static void main(String[] none) {
    expect(new Ticket("4C"))
        .to(like(new Ticket("")).with(Ticket::seat, nonBlankString()).and(defined()))
        .toEqual(objectWith("seat", org.hamcrest.Matchers.is("4C")));
    expect(new Price(1)).toEqual(new Price(1)).to(prop(Price::pence).is(1));
    expect(() -> expect(new Price(1)).toEqual(new Price(2))).toThrow(AssertionError.class, OPENS);
    expect(() -> expect(new Main()).not().toEqual(new Main())).toThrow(CheckException.class, OPENS);
    expect(() -> objectWith("secret", 1).matches(new Main())).toThrow(CheckException.class, OPENS);
    expect(() -> like(new Price(1)).ignoring("pence"))
        .toThrow(IllegalArgumentException.class, OPENS);
    MockFn<Function<String, Integer>> length = mockFn(String::length);
    expect(length.fn().andThen(n -> n + 1).apply("a")).toEqual(2);

    MockFn<Consumer<Seat>> book = mockFn();
    Seat seat = new Seat();
    book.copyingArgumentsDeeply().fn().accept(seat);
    seat.row = "5";
    expect(book).toHaveBeenCalledWith(new Seat());
    expect(seat.hashCode()).toEqual("5".hashCode());
    expect(seat).toMatchInlineSnapshot("Seat{\n  row: \"5\"\n}");
  }
}
