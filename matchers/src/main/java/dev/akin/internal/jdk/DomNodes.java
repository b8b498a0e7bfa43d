package dev.akin.internal.jdk;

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
            ApiPart.of("nodeName", Node.class, Node::getNodeName),
            ApiPart.of("nodeType", Node.class, Node::getNodeType),
            ApiPart.of("namespaceURI", Node.class, Node::getNamespaceURI),
            ApiPart.of("nodeValue", Node.class, Node::getNodeValue),
            ApiPart.of("attributes", Node.class, DomNodes::attributes),
            ApiPart.of("childNodes", Node.class, DomNodes::children)));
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

  static Object copyOf(Object node) {
    return ((Node) node).cloneNode(true);
  }
}
