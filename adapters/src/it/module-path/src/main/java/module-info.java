module shop {
  requires dev.akin.adapters;

  opens example.opened to
      dev.akin;
}
