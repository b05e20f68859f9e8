package org.ihdde.solver.spi;

/**
 * A use of a long table. A switch with {@link Switch#levels()} holds the piece that the argument is
 * in, and the kernels read that piece's coefficients from slots, so no cost grows with the table.
 *
 * @param slot the first of the slots, which lie among the constants
 * @param rowBranch the slot of the branch for the first argument
 * @param columnBranch the same for the second argument, or -1
 * @param columns the number of pieces along the second argument, or 1
 * @param width the number of coefficients of a piece
 * @param coefficients piece by piece, starting with the one before the first point
 */
@SuppressWarnings("ArrayRecordComponent") // The array is never changed or compared.
public record Lookup(
    int slot, int rowBranch, int columnBranch, int columns, int width, double[] coefficients) {

  /** Writes the coefficients for the branches in a frame. */
  public void supply(double[] frame) {
    int row = piece(frame[rowBranch], coefficients.length / width / columns);
    int column = columnBranch < 0 ? 0 : piece(frame[columnBranch], columns);
    int first = (row * columns + column) * width;
    for (int i = 0; i < width; i++) {
      frame[slot + i] = coefficients[first + i];
    }
  }

  private static int piece(double branch, int pieces) {
    return Math.max(0, Math.min(pieces - 1, (int) branch));
  }
}
