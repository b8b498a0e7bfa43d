package dev.akin.contract;

import dev.akin.core.Matcher;
import java.util.Map;

/** Further ways to a matcher's verdict, which a module adds to the contract as a service. */
public interface Routes {
  Map<String, Boolean> verdicts(Matcher<?> matcher, Object value);
}
