open module shop.tests {
  requires shop;
  requires dev.akin.adapters;
  requires org.junit.jupiter.api;
  requires org.junit.jupiter.params;
}
