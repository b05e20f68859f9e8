package org.ihdde.solver.internal.field;

import java.util.ArrayList;
import java.util.List;
import org.ihdde.solver.internal.past.Cursor;
import org.jspecify.annotations.Nullable;

/**
 * A surface along which the solution slides, now or at the time that a delay reads. Its members are
 * the switches that spell it, and they all take the same side.
 */
public final class SlidingSurface {
  /**
   * A switch of the surface.
   *
   * @param orientation -1 if its function grows where the surface's own falls, else 1
   */
  public record Member(int index, double level, int orientation) {}

  final List<Member> members = new ArrayList<>();

  /** The delay that reads it, or null if it is in the present. */
  final @Nullable Cursor cursor;

  /** Its place among the surfaces of that delay's piece. */
  final int position;

  double share;
  double pushBelow;
  double pushAbove;

  SlidingSurface(@Nullable Cursor cursor, int position) {
    this.cursor = cursor;
    this.position = position;
  }

  public @Nullable Cursor cursor() {
    return cursor;
  }

  /** Returns the members. Do not change the list. */
  public List<Member> members() {
    return members;
  }

  /** Returns the switch whose function a surface in the present keeps constant. */
  public int leader() {
    return members.get(0).index();
  }

  /** Returns the share of the upper side in the last evaluation. */
  public double share() {
    return share;
  }

  /**
   * Returns how fast the lower (-1) or upper (1) side drove the function in the last evaluation.
   */
  public double push(int side) {
    return side < 0 ? pushBelow : pushAbove;
  }
}
