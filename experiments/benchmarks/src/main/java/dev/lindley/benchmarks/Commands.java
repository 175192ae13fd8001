package dev.lindley.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.apache.commons.math3.stat.StatUtils;

/** Whole commands, launcher included: start-up against an empty Java program, and how time and memory grow with size. */
final class Commands {
    private Commands() {}

    /** The empty program. */
    public static void main(String[] args) {}

    static void measure() throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        double[] empty = new double[15];
        double[] solve = new double[empty.length];
        for (int i = 0; i < empty.length; i++) {
            empty[i] = seconds(
                    java + " -cp experiments/benchmarks/target/measure/classes " + Commands.class.getName(), "");
            solve[i] = seconds("./lindley solve examples/mm1.yaml", "");
        }
        System.out.printf(
                Locale.ROOT,
                "small solve: %.1f times an empty Java program%n",
                StatUtils.percentile(solve, 50) / StatUtils.percentile(empty, 50));
        String simulate = "./lindley simulate examples/mm1.yaml --threads 1 --replications 1 --customers ";
        growth("customers, in a 32 MB heap", simulate + "3e7", simulate + "3e8", "-Xmx32m");
        String sweep = "./lindley sweep examples/mm1.yaml --metrics L,Wq --format csv --vary arrivals.rate=0.1..0.9:";
        growth("grid points", sweep + "0.0001", sweep + "0.00001", "");
        Path small = Files.createTempFile("lindley", ".csv");
        Path large = Files.createTempFile("lindley", ".csv");
        try {
            seconds(simulate + "1e6 --warmup 0 --trace " + small, "");
            seconds(simulate + "1e7 --warmup 0 --trace " + large, "");
            growth("rows, in a 1 GB heap", "./lindley fit " + small, "./lindley fit " + large, "-Xmx1g");
        } finally {
            Files.delete(small);
            Files.delete(large);
        }
    }

    private static void growth(String what, String small, String large, String options)
            throws IOException, InterruptedException {
        double before = seconds(small, options);
        double after = seconds(large, options);
        System.out.printf(Locale.ROOT, "ten times the %s: %.1f times the time (%.1f s)%n", what, after / before, after);
    }

    private static double seconds(String command, String javaOptions) throws IOException, InterruptedException {
        ProcessBuilder process = new ProcessBuilder(command.split(" ", -1))
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        process.environment().put("JAVA_OPTS", javaOptions);
        long began = System.nanoTime();
        if (process.start().waitFor() != 0) {
            throw new IllegalStateException("failed: " + command);
        }
        return (double) (System.nanoTime() - began) / 1e9;
    }
}
