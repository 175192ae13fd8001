package dev.lindley.study.log;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A table whose columns are marked by a ruler of dashes under its headings, as Slurm's sacct prints it. Its cells may be
 * empty or hold spaces.
 *
 * @param starts where each column begins, from 0
 */
record RuledText(Path file, List<Integer> starts) implements TableFormat {
    private static final Pattern RULER = Pattern.compile(" *+-{2,}+(?: ++-{2,}+)++ *+");
    private static final Pattern DASHES = Pattern.compile("-+");
    private static final int LINES_ABOVE_RULER = 10;

    static Optional<TableFormat> of(Path file, List<String> head) {
        return head.stream()
                .limit(LINES_ABOVE_RULER)
                .filter(RULER.asMatchPredicate())
                .findFirst()
                .map(ruler -> new RuledText(
                        file,
                        DASHES.matcher(ruler).results().map(MatchResult::start).toList()));
    }

    @Override
    public char separator() {
        return ' ';
    }

    @Override
    public void scan(Predicate<Rows.Row> visitor) throws IOException {
        TextLines.scan(
                file,
                (number, line) -> RULER.matcher(line).matches() || visitor.test(new Rows.Row(number, cells(line))));
    }

    private List<String> cells(String line) {
        IntUnaryOperator edge =
                column -> column < starts.size() ? Math.min(starts.get(column), line.length()) : line.length();
        return IntStream.range(0, starts.size())
                .mapToObj(column -> CellText.clean(
                        line.substring(column == 0 ? 0 : edge.applyAsInt(column), edge.applyAsInt(column + 1))))
                .toList();
    }
}
