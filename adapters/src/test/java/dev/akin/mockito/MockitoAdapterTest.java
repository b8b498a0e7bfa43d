package dev.akin.mockito;

import static dev.akin.Matchers.anything;
import static dev.akin.Matchers.arrayWith;
import static dev.akin.Matchers.equalTo;
import static dev.akin.Matchers.looselyEqualTo;
import static dev.akin.Matchers.numberCloseTo;
import static dev.akin.Matchers.objectWith;
import static dev.akin.contract.Texts.assertHas;
import static dev.akin.contract.Texts.assertRefused;
import static dev.akin.mockito.MockitoAdapter.asMockito;
import static dev.akin.mockito.MockitoAdapter.matching;
import static dev.akin.support.Failing.assertFailsWith;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.ArgumentMatchers.argThat;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import dev.akin.contract.Shop;
import dev.akin.core.Printer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import org.junit.jupiter.api.Test;

@SuppressWarnings("DirectInvocationOnMock") // the test stands in for the code that calls the mock
class MockitoAdapterTest {
  interface Service {
    String send(Shop.Order order);

    void primitives(int i, long l, double d, boolean b, char c, float f);

    int sum(int... numbers);
  }

  static class Repository {
    String url;
    int size;
    boolean open;
    char grade;
  }

  private final Service service = mock(Service.class);

  @Test
  void stubbingAndVerifying() {
    when(service.send(matching(objectWith("id", 1L)))).thenReturn("sent");
    assertEquals("sent", service.send(Shop.order(1)));
    assertNull(service.send(Shop.order(2)));
    verify(service).send(argThat(asMockito(objectWith("id", 2L))));
    verify(service, never()).send(matching(objectWith("id", 3L)));
  }

  @Test
  void primitiveParameters() {
    service.primitives(1, 2, 3, true, 'c', 4);
    verify(service)
        .primitives(
            matching(numberCloseTo(1, 0)),
            matching(numberCloseTo(2, 0)),
            matching(numberCloseTo(3, 0)),
            matching(equalTo(true)),
            matching(anything()),
            matching(numberCloseTo(4, 0)));
  }

  @Test
  void varargsItemByItemAndWhole() {
    service.sum(1, 2);
    verify(service).sum(matching(numberCloseTo(1, 0)), matching(numberCloseTo(2, 0)));
    verify(service).sum(matching(arrayWith(2, 1)));
    verify(service, never()).sum(matching(numberCloseTo(1, 0)));
  }

  @Test
  void aFailedVerifyShowsTheDescriptionAndThePath() {
    service.send(Shop.order(1));
    assertFailsWith(
        "<an object with {address: an object with {city: \"York\"}}, but it differs: address.city expected: \"York\" but was: \"Leeds\">",
        () -> verify(service).send(matching(objectWith("address", objectWith("city", "York")))));
  }

  @Test
  void aSecondMatcherIsRefused() {
    assertRefused("one matcher", () -> matching(anything(), anything()));
  }

  @Test
  void aMockEqualsOnlyItself() {
    for (Class<?> type :
        List.of(
            Service.class,
            Repository.class,
            List.class,
            ArrayList.class,
            HashMap.class,
            Shop.Address.class,
            Runnable.class)) {
      Object one = mock(type);
      assertTrue(equalTo(List.of(one)).matches(List.of(one)), type::toString);
      assertHas("a mock equals only itself", equalTo(one).check(mock(type)).message());
      assertFalse(looselyEqualTo(one).matches(mock(type)));
    }
    assertFalse(equalTo(new Repository()).matches(mock(Repository.class)));
    assertFalse(equalTo(List.of()).matches(mock(List.class)));
    assertTrue(equalTo(new Repository()).matches(new Repository()));
    assertEquals("a mock of Repository", Printer.print(mock(Repository.class)));
  }

  @Test
  void aMocksGettersAreReadByName() {
    Shop.Address address = mock(Shop.Address.class);
    when(address.city()).thenReturn("York");
    assertTrue(objectWith("city", "York").matches(address));
  }

  @Test
  void aMatcherUsedAgainTellsOnlyOfThisVerification() {
    org.mockito.ArgumentMatcher<Shop.Order> third = asMockito(objectWith("id", 3L));
    Service other = mock(Service.class);
    service.send(Shop.order(3));
    other.send(Shop.order(1));
    verify(service).send(argThat(third));
    assertFailsWith("id expected: 3 but was: 1", () -> verify(other).send(argThat(third)));
    Service last = mock(Service.class);
    last.send(null);
    assertFailsWith("but was null", () -> verify(last).send(argThat(third)));
  }

  @Test
  void ofCallsThatAreEquallyNearTheLastIsShown() {
    service.send(Shop.order(1));
    service.send(Shop.order(2));
    assertFailsWith(
        "id expected: 3 but was: 2", () -> verify(service).send(matching(objectWith("id", 3L))));
  }
}
