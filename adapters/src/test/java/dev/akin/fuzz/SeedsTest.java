package dev.akin.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SeedsTest {
  @Test
  void everySeedAndEachOfItsPrefixesParsesOrIsRefused() {
    Fuzz.SEEDS.forEach(
        (target, seeds) ->
            seeds.forEach(
                seed ->
                    IntStream.rangeClosed(0, seed.length())
                        .forEach(
                            length ->
                                assertDoesNotThrow(
                                    () ->
                                        target
                                            .getMethod("fuzzerTestOneInput", byte[].class)
                                            .invoke(
                                                null, seed.substring(0, length).getBytes(UTF_8)),
                                    seed))));
  }
}
