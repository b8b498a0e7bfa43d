package dev.akin.core;

import dev.akin.internal.bridge.CheckReturnValue;
import java.time.ZoneId;

/** A matcher of java.time values, Dates and Calendars. Not for users to implement. */
@CheckReturnValue
public interface TimeMatcher extends Matcher<Object> {
  /** Returns the same check with calendar fields read in a zone, and local times placed in it. */
  TimeMatcher inZone(ZoneId zone);
}
