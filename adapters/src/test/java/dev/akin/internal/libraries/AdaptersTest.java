package dev.akin.internal.libraries;

import static dev.akin.Matchers.equalTo;
import static dev.akin.contract.Texts.assertPasses;
import static dev.akin.contract.Texts.pathsOf;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.google.protobuf.GeneratedMessageLite;
import com.google.protobuf.UnknownFieldSetLite;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.eclipse.collections.impl.set.mutable.primitive.IntHashSet;
import org.junit.jupiter.api.Test;

/** Which classes an adapter takes. Akin asks once for each class, so these tests ask directly. */
class AdaptersTest {
  /** The fields that protoc gives a lite message with a packed list. */
  static final class Reading extends GeneratedMessageLite<Reading, Reading.Builder> {
    abstract static class Builder extends GeneratedMessageLite.Builder<Reading, Builder> {
      Builder(Reading defaults) {
        super(defaults);
      }
    }

    private final List<Integer> values_;
    private final int valuesMemoizedSerializedSize;

    Reading(int value, int cached) {
      values_ = List.of(value);
      valuesMemoizedSerializedSize = cached;
      memoizedHashCode = cached;
    }

    @Override
    protected Object dynamicMethod(MethodToInvoke method, Object first, Object second) {
      throw new AssertionError("a comparison reads only fields");
    }
  }

  @Test
  void aLiteMessageComparesWithoutWhatItCaches() {
    assertPasses(equalTo(new Reading(1, 0)), new Reading(1, 7));
    assertEquals(List.of("values_[0]"), pathsOf(equalTo(new Reading(1, 0)), new Reading(2, 0)));
    ProtobufLiteAdapter adapter = new ProtobufLiteAdapter();
    assertTrue(adapter.appliesTo(Reading.class));
    assertTrue(adapter.appliesTo(UnknownFieldSetLite.class));
    assertFalse(adapter.appliesTo(com.google.protobuf.Timestamp.class));
  }

  @Test
  void onlyNodesThatHoldJsonAreShownAsIt() {
    JacksonAdapter adapter = new JacksonAdapter();
    JsonNodeFactory nodes = JsonNodeFactory.instance;
    Map.<Object, String>of(
            nodes.objectNode(),
            "_children",
            nodes.arrayNode(),
            "_children",
            nodes.textNode("a"),
            "_value")
        .forEach(
            (node, field) -> {
              assertTrue(adapter.appliesTo(node.getClass()));
              assertEquals(field, adapter.jsonField(node));
            });
    assertFalse(adapter.appliesTo(nodes.pojoNode(1).getClass()));
    assertFalse(adapter.appliesTo(String.class));
  }

  @Test
  void hibernatesProxiesAndCollections() {
    HibernateAdapter adapter = new HibernateAdapter();
    assertTrue(adapter.appliesTo(org.hibernate.proxy.map.MapProxy.class));
    assertTrue(adapter.appliesTo(org.hibernate.collection.spi.PersistentBag.class));
    assertFalse(adapter.appliesTo(ArrayList.class));
  }

  @Test
  void gsonsTreesAndEclipsesTablesOfPrimitives() {
    assertTrue(new GsonAdapter().appliesTo(com.google.gson.JsonObject.class));
    EclipseCollectionsAdapter eclipse = new EclipseCollectionsAdapter();
    assertTrue(eclipse.appliesTo(IntHashSet.class));
    assertFalse(eclipse.appliesTo(HashSet.class));
  }
}
