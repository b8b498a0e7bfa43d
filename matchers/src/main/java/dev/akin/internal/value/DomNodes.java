package dev.akin.internal.value;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;

/** What a DOM node holds. This is loaded only once a node is met, as java.xml may be absent. */
final class DomNodes {
  private DomNodes() {}

  static JdkContents contents() {
    DomNodes.class.getModule().addReads(ModuleLayer.boot().findModule("java.xml").orElseThrow());
    return new JdkContents(
        Node.class,
        List.of(
            Member.of("nodeName", Node.class, Node::getNodeName),
            Member.of("nodeType", Node.class, Node::getNodeType),
            Member.of("namespaceURI", Node.class, Node::getNamespaceURI),
            Member.of("nodeValue", Node.class, Node::getNodeValue),
            Member.of("attributes", Node.class, DomNodes::attributes),
            Member.of("childNodes", Node.class, DomNodes::children)));
  }

  private static Map<String, String> attributes(Node node) {
    Map<String, String> byName = new TreeMap<>();
    NamedNodeMap all = node.getAttributes();
    for (int i = 0; all != null && i < all.getLength(); i++) {
      Node attribute = all.item(i);
      byName.put(
          (attribute.getNamespaceURI() == null ? "" : "{" + attribute.getNamespaceURI() + "}")
              + attribute.getNodeName(),
          attribute.getNodeValue());
    }
    return byName;
  }

  private static List<Node> children(Node node) {
    List<Node> children = new ArrayList<>();
    for (Node child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
      children.add(child);
    }
    return children;
  }
}
