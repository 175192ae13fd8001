package dev.lindley.cli;

import dev.lindley.study.input.Node;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** One run of the command, in this process. */
record Invocation(int code, String out, String err) {
    static final Path ROOT = Path.of(System.getProperty("lindley.root"));

    /** Examples are read from the checkout, and other files go to the folder. */
    static Invocation run(Path folder, String line) {
        return run(folder, line, new Interrupts());
    }

    static Invocation run(Path folder, String line, Interrupts interrupts) {
        String[] words = Pattern.compile("'[^']*'|\\S+")
                .matcher(line)
                .results()
                .map(match -> match.group().replace("'", ""))
                .map(word -> word.startsWith("examples/")
                        ? ROOT.resolve(word).toString()
                        : word.matches("[\\w-]+\\.(csv|yaml|html|xml)|results(/.*)?")
                                ? folder.resolve(word).toString()
                                : word)
                .toArray(String[]::new);
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = RootCommand.execute(words, new PrintWriter(out), new PrintWriter(err, true), interrupts);
        return new Invocation(code, out.toString(), err.toString());
    }

    Node json() {
        return Node.parse(out, "stdout");
    }

    /** The value at a dotted path of the JSON that was printed. */
    Node at(String path) {
        return json().at(path).orElseThrow(() -> new AssertionError("no " + path + " in " + out + err));
    }
}
