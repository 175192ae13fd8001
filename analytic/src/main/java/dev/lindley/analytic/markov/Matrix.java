package dev.lindley.analytic.markov;

import static dev.lindley.model.NoAnswerException.Kind.INACCURATE;

import dev.lindley.model.NoAnswerException;
import dev.lindley.model.internal.Elimination;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/** An immutable dense matrix, with the few operations that chains need. EJML does the work. */
public final class Matrix {
    /** Receives entries; those for one place add up. */
    @FunctionalInterface
    public interface Entries {
        void add(int row, int column, double value);
    }

    private static final double INVERSE_TOLERANCE = 1e-6;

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

    /** By LU decomposition with partial pivoting. Refuses a matrix so near to singular that the result fails its check. */
    public Matrix inverse() {
        if (rows() != columns()) {
            throw new IllegalArgumentException("only a square matrix has an inverse");
        }
        // CommonOps_DDRM.invert would use cofactors up to 5 by 5, which cancel.
        LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.lu(rows());
        DMatrixRMaj inverse = new DMatrixRMaj(rows(), rows());
        if (solver.setA(data.copy())) {
            solver.invert(inverse);
        }
        if (!isInverse(inverse)) {
            throw new NoAnswerException(INACCURATE, "a matrix of the model is singular, or too nearly so to invert");
        }
        return new Matrix(inverse);
    }

    /**
     * The fundamental matrix (−T)⁻¹: the time spent in each state before exit, where T has these rates off its diagonal.
     * It is found without subtraction, so no digits cancel.
     */
    public Matrix timeBefore(double[] exits) {
        if (rows() != columns() || exits.length != rows()) {
            throw new IllegalArgumentException("needs a square matrix, and an exit rate for each row");
        }
        return new Matrix(
                new DMatrixRMaj(Elimination.of(data::unsafe_get, exits).fundamental()));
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

    /**
     * Whether A(Xv) comes back to v, for a v without pattern. The rounding of that product counts against it, since a
     * residual that is small by luck says nothing of a matrix whose condition has eaten the digits.
     */
    private boolean isInverse(DMatrixRMaj inverse) {
        double[] probe =
                IntStream.range(0, rows()).mapToDouble(i -> 2 + Math.sin(i)).toArray();
        double[] solved = new double[rows()];
        double[] size = new double[rows()];
        for (int i = 0; i < rows(); i++) {
            for (int j = 0; j < rows(); j++) {
                solved[i] += inverse.get(i, j) * probe[j];
                size[i] += Math.abs(inverse.get(i, j)) * probe[j];
            }
        }
        for (int i = 0; i < rows(); i++) {
            double residual = -probe[i];
            double rounding = 0;
            for (int j = 0; j < rows(); j++) {
                residual += get(i, j) * solved[j];
                rounding += Math.abs(get(i, j)) * size[j] * 0x1p-53;
            }
            if (!(Math.abs(residual) + rounding <= INVERSE_TOLERANCE)) {
                return false;
            }
        }
        return true;
    }
}
