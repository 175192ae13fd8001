package dev.lindley.analytic.markov;

import static dev.lindley.model.NoAnswerException.Kind.INACCURATE;

import dev.lindley.model.NoAnswerException;
import java.util.function.Consumer;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** An immutable dense matrix, with the few operations that chains need. EJML does the work. */
public final class Matrix {
    /** Receives entries; those for one place add up. */
    @FunctionalInterface
    public interface Entries {
        void add(int row, int column, double value);
    }

    private final DMatrixRMaj data;

    private Matrix(DMatrixRMaj data) {
        this.data = data;
    }

    public static Matrix of(int rows, int columns, Consumer<Entries> fill) {
        Limits.states((double) rows * columns);
        DMatrixRMaj data = new DMatrixRMaj(rows, columns);
        fill.accept(data::add);
        return new Matrix(data);
    }

    public static Matrix row(double... values) {
        return new Matrix(new DMatrixRMaj(1, values.length, true, values));
    }

    public static Matrix identity(int size) {
        return new Matrix(CommonOps_DDRM.identity(size));
    }

    public int rows() {
        return data.numRows;
    }

    public int columns() {
        return data.numCols;
    }

    public double get(int row, int column) {
        return data.get(row, column);
    }

    /** The entries, row after row. */
    public double[] toArray() {
        return data.data.clone();
    }

    public double sum() {
        return CommonOps_DDRM.elementSum(data);
    }

    public double[] rowSums() {
        return CommonOps_DDRM.sumRows(data, null).data;
    }

    public Matrix times(Matrix other) {
        return new Matrix(CommonOps_DDRM.mult(data, other.data, null));
    }

    public Matrix times(double factor) {
        DMatrixRMaj scaled = data.copy();
        CommonOps_DDRM.scale(factor, scaled);
        return new Matrix(scaled);
    }

    public Matrix plus(Matrix other) {
        return new Matrix(CommonOps_DDRM.add(data, other.data, new DMatrixRMaj(1, 1)));
    }

    public Matrix inverse() {
        DMatrixRMaj inverse = data.copy();
        if (!CommonOps_DDRM.invert(inverse)) {
            throw new NoAnswerException(INACCURATE, "a matrix of the model is singular");
        }
        return new Matrix(inverse);
    }

    /**
     * The fundamental matrix (−T)⁻¹: the time spent in each state before exit, where T has these rates off its diagonal.
     * The diagonal is rebuilt as a sum of positive terms, so no digits cancel.
     */
    public Matrix timeBefore(double[] exits) {
        DMatrixRMaj negated = data.copy();
        for (int i = 0; i < rows(); i++) {
            negated.set(i, i, 0);
        }
        double[] moves = CommonOps_DDRM.sumRows(negated, null).data;
        CommonOps_DDRM.changeSign(negated);
        for (int i = 0; i < rows(); i++) {
            negated.set(i, i, moves[i] + exits[i]);
        }
        return new Matrix(negated).inverse();
    }

    /** The stationary row vector of the chain with these rates off its diagonal. */
    public Matrix stationary() {
        Chain chain = new Chain(rows());
        forEachPositive(chain::rate);
        return row(chain.stationary());
    }

    public void forEachPositive(Entries visitor) {
        for (int i = 0; i < rows(); i++) {
            for (int j = 0; j < columns(); j++) {
                if (data.unsafe_get(i, j) > 0) {
                    visitor.add(i, j, data.unsafe_get(i, j));
                }
            }
        }
    }
}
