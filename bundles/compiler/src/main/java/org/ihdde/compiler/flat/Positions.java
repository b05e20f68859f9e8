package org.ihdde.compiler.flat;

/**
 * A map from ids to positions. It hashes while it holds a small share of the ids and indexes by id
 * after that, so it costs time in proportion to its size, and a large one stays in step with the
 * processor's cache.
 */
final class Positions {
  /** It indexes by id once that takes no more than this many times the room of hashing. */
  private static final int SLACK = 16;

  private static final int[] BY_ID = {};

  private final int bound;

  /** Each id plus 1; 0 marks a free place. */
  private int[] keys = BY_ID;

  /** Each position plus 1. */
  private int[] values = BY_ID;

  private int size;

  /** Makes a map for ids below a bound, which will get at least so many. */
  Positions(int bound, int least) {
    this.bound = bound;
    allocate(Math.max(16, 4 * Integer.highestOneBit(least)));
  }

  /** Returns the position of an id, or -1. */
  int get(int id) {
    return id < bound ? values[place(id)] - 1 : -1;
  }

  void put(int id, int position) {
    int place = place(id);
    boolean added = values[place] == 0;
    values[place] = position + 1;
    if (added && keys.length > 0) {
      keys[place] = id + 1;
      if (2 * ++size > keys.length) {
        grow();
      }
    }
  }

  private int place(int id) {
    if (keys.length == 0) {
      return id;
    }
    int mask = keys.length - 1;
    int place = (id * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(mask);
    while (keys[place] != 0 && keys[place] != id + 1) {
      place = (place + 1) & mask;
    }
    return place;
  }

  private void allocate(int places) {
    boolean byId = bound / SLACK <= 2 * places;
    keys = byId ? BY_ID : new int[places];
    values = new int[byId ? bound : places];
  }

  private void grow() {
    int[] oldKeys = keys;
    int[] oldValues = values;
    allocate(2 * oldKeys.length);
    size = 0;
    for (int i = 0; i < oldKeys.length; i++) {
      if (oldKeys[i] != 0) {
        put(oldKeys[i] - 1, oldValues[i] - 1);
      }
    }
  }
}
