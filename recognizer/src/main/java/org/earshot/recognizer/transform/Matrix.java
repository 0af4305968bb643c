package org.earshot.recognizer.transform;

import dev.ludovic.netlib.blas.BLAS;
import java.lang.reflect.Method;
import java.util.Arrays;
import org.apiguardian.api.API;

/** A matrix of floats, stored row after row. Its array is shared, not copied. */
@API(status = API.Status.INTERNAL)
public record Matrix(int rows, int columns, float[] values) {
    private static final BLAS ROUTINES = pureJavaRoutines();
    /** This many values of the right factor stay in the first-level cache while every row of the left meets them. */
    private static final int TILE = 6144;

    public Matrix {
        if (rows < 0 || columns < 1 || (long) rows * columns != values.length) {
            throw new IllegalArgumentException(values.length + " values do not fill " + rows + " by " + columns);
        }
    }

    /** Zeros. */
    public Matrix(int rows, int columns) {
        this(rows, columns, new float[Math.multiplyExact(rows, columns)]);
    }

    /** By name, because the library's public factories also load native code, and log. */
    private static BLAS pureJavaRoutines() {
        String name = hasVectorApi() ? "VectorBLAS" : "Java11BLAS";
        try {
            Method factory =
                    Class.forName(BLAS.class.getPackageName() + "." + name).getDeclaredMethod("getInstance");
            factory.setAccessible(true);
            return (BLAS) factory.invoke(null);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("this version of dev.ludovic.netlib:blas has no " + name, e);
        }
    }

    private static boolean hasVectorApi() {
        try {
            Class.forName("jdk.incubator.vector.FloatVector");
            return true;
        } catch (ClassNotFoundException e) {
            return false;
        }
    }

    public float get(int row, int column) {
        return values[row * columns + column];
    }

    public void set(int row, int column, double value) {
        values[row * columns + column] = (float) value;
    }

    public float[] row(int row) {
        return Arrays.copyOfRange(values, row * columns, (row + 1) * columns);
    }

    /**
     * Adds a product to this matrix, a row at a time. The library's {@code sgemm} is faster, but it sums across the
     * lanes of a vector, and Java 25 rounds such a sum differently once it has compiled it. Runs would not repeat.
     */
    public void addProduct(Matrix left, Matrix right) {
        if (left.rows != rows || left.columns != right.rows || right.columns != columns) {
            throw new IllegalArgumentException("the sizes of the matrices do not agree");
        }
        int step = 4 * Math.max(1, TILE / columns / 4);
        for (int first = 0; first < right.rows; first += step) {
            int count = Math.min(step, right.rows - first);
            for (int row = 0; row < rows; row++) {
                ROUTINES.sgemv(
                        "N",
                        columns,
                        count,
                        1,
                        right.values,
                        first * columns,
                        columns,
                        left.values,
                        row * left.columns + first,
                        1,
                        1,
                        values,
                        row * columns,
                        1);
            }
        }
    }

    public Matrix times(Matrix right) {
        Matrix product = new Matrix(rows, right.columns);
        product.addProduct(this, right);
        return product;
    }

    public Matrix transposed() {
        float[] turned = new float[values.length];
        // Bands of rows, so that neither matrix is walked a cache line a value.
        for (int band = 0; band < rows; band += 16) {
            int end = Math.min(rows, band + 16);
            for (int column = 0; column < columns; column++) {
                for (int row = band; row < end; row++) {
                    turned[column * rows + row] = values[row * columns + column];
                }
            }
        }
        return new Matrix(columns, rows, turned);
    }
}
