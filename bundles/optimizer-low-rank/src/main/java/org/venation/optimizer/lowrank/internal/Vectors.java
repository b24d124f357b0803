package org.venation.optimizer.lowrank.internal;

/** Arithmetic on long vectors. */
final class Vectors {
  private Vectors() {}

  /** The inner product, in four running sums so that the additions overlap. */
  static double dot(double[] left, double[] right) {
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int index = 0;
    for (; index + 3 < left.length; index += 4) {
      first += left[index] * right[index];
      second += left[index + 1] * right[index + 1];
      third += left[index + 2] * right[index + 2];
      fourth += left[index + 3] * right[index + 3];
    }
    for (; index < left.length; index++) {
      first += left[index] * right[index];
    }
    return (first + second) + (third + fourth);
  }

  /** Adds a multiple of one vector to another. */
  static void add(double factor, double[] term, double[] sum) {
    for (int index = 0; index < sum.length; index++) {
      sum[index] += factor * term[index];
    }
  }

  static void scale(double factor, double[] vector) {
    for (int index = 0; index < vector.length; index++) {
      vector[index] *= factor;
    }
  }

  /** A new vector that is a multiple of another. */
  static double[] times(double factor, double[] vector) {
    double[] multiple = vector.clone();
    scale(factor, multiple);
    return multiple;
  }

  static void copy(double[] from, double[] to) {
    System.arraycopy(from, 0, to, 0, to.length);
  }

  /** Removes the mean of each column of a matrix that is stored row by row. */
  static void centre(double[] matrix, int width) {
    for (int column = 0; column < width; column++) {
      double sum = 0;
      for (int index = column; index < matrix.length; index += width) {
        sum += matrix[index];
      }
      double mean = sum * width / matrix.length;
      for (int index = column; index < matrix.length; index += width) {
        matrix[index] -= mean;
      }
    }
  }

  /** A copy of a row-by-row matrix with its rows filled with zeros to a greater width. */
  static double[] resize(double[] matrix, int width, int newWidth) {
    int rows = matrix.length / width;
    double[] resized = new double[rows * newWidth];
    for (int row = 0; row < rows; row++) {
      System.arraycopy(matrix, row * width, resized, row * newWidth, width);
    }
    return resized;
  }

  /** Multiplies the last {@code size} columns of a row-by-row matrix by a square one. */
  static void rotate(double[] matrix, int width, double[] rotation, int size) {
    double[] row = new double[size];
    for (int first = width - size; first < matrix.length; first += width) {
      for (int column = 0; column < size; column++) {
        double sum = 0;
        for (int inner = 0; inner < size; inner++) {
          sum += matrix[first + inner] * rotation[column * size + inner];
        }
        row[column] = sum;
      }
      for (int column = 0; column < size; column++) {
        matrix[first + column] = row[column];
      }
    }
  }
}
