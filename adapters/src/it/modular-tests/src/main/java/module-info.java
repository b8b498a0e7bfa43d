module shop {
  exports example;
}
