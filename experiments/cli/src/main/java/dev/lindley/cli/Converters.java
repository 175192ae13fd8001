package dev.lindley.cli;

import dev.lindley.model.BadInputException;
import dev.lindley.study.input.Node;
import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of options as a model file's are read: 1e8, 1_000_000 and 10/3 are all numbers. */
final class Converters {
    private Converters() {}

    /** Java 17 cannot archive a lambda of picocli's interface, and spinning one at each start is slow; hence a class. */
    private record Converter<T>(Function<String, T> parse) implements CommandLine.ITypeConverter<T> {
        @Override
        public T convert(String text) {
            return parse.apply(text);
        }
    }

    static void register(CommandLine line) {
        Converter<Double> number = new Converter<>(Converters::number);
        Converter<Long> whole = new Converter<>(Converters::whole);
        Converter<Integer> count = new Converter<>(Converters::count);
        line.registerConverter(Double.class, number).registerConverter(double.class, number);
        line.registerConverter(Long.class, whole).registerConverter(long.class, whole);
        line.registerConverter(Integer.class, count).registerConverter(int.class, count);
        line.registerConverter(Path.class, new Converter<>(Converters::path));
    }

    static double number(String text) {
        try {
            return Node.number(text, "");
        } catch (BadInputException e) {
            throw new TypeConversionException("'" + text + "' is not a finite number, such as 0.5 or 10/3");
        }
    }

    /** Exact where a double would not be, as a seed needs. */
    static long whole(String text) {
        try {
            String[] parts = text.replace("_", "").split("/", 2);
            BigDecimal numerator = new BigDecimal(parts[0].strip());
            return (parts.length == 1 ? numerator : numerator.divide(new BigDecimal(parts[1].strip())))
                    .longValueExact();
        } catch (NumberFormatException | ArithmeticException e) {
            throw new TypeConversionException("'" + text + "' is not a whole number");
        }
    }

    static int count(String text) {
        long value = whole(text);
        if (value != (int) value) {
            throw new TypeConversionException("'" + text + "' is too large");
        }
        return (int) value;
    }

    private static Path path(String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw new TypeConversionException("'" + text + "' cannot be the name of a file");
        }
    }
}
