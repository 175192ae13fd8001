package dev.lindley.study.report;

import dev.lindley.study.experiment.Version;
import dev.lindley.study.internal.output.Csv;
import dev.lindley.study.internal.output.Json;
import dev.lindley.study.internal.output.Markup;
import dev.lindley.study.internal.output.SettingNames;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The result of a command. Its parts are made only when a format asks for them. */
public final class Report {
    /** How the conclusion should be taken. */
    public enum Tone {
        PLAIN,
        GOOD,
        BAD,
        OPEN
    }

    final String title;
    final List<String> facts = new ArrayList<>();
    final List<String> notes = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();
    Supplier<List<Table>> tables = List::of;
    Supplier<List<Chart>> charts = List::of;
    Supplier<Map<String, Object>> json = Map::of;
    /** A header, then tidy rows at full precision. */
    Supplier<Stream<List<?>>> csv = Stream::of;

    String conclusion = "";
    /** Whether the conclusion adds something to the tables, so that plain text ends with it too. */
    boolean isVerdict;

    Tone tone = Tone.PLAIN;
    boolean statesUnit;

    /** The user's names for the models or designs that a note or a warning may begin with. */
    final List<String> subjects = new ArrayList<>();

    private SettingNames settingNames = SettingNames.FIELDS;

    Report(String title) {
        this.title = title;
    }

    /**
     * Has the messages call settings by these names, and adds what the caller knows against the result. It names an
     * internal type, so it is not API.
     */
    public void present(SettingNames names, List<String> caveats) {
        settingNames = names;
        caveats.stream().filter(caveat -> !warnings.contains(caveat)).forEach(warnings::add);
    }

    /** Adds the unit of the models' times, unless it has one of its own. It names an internal type, so it is not API. */
    public void present(SettingNames names, String unit) {
        settingNames = names;
        if (!statesUnit) {
            facts.add("unit of time: " + unit);
            statesUnit = true;
        }
    }

    /** Reasons to distrust the result. */
    public List<String> warnings() {
        return worded(warnings);
    }

    /** What the result leaves out or assumes. */
    public List<String> notes() {
        return worded(notes);
    }

    /** Aligned tables, the verdict last. */
    public void writeText(Writer out) throws IOException {
        StringBuilder text = new StringBuilder(title).append('\n');
        worded(facts).forEach(fact -> text.append(fact).append('\n'));
        tables.get().stream()
                .filter(table -> !table.rows.isEmpty())
                .forEach(table -> text.append('\n').append(table.text()));
        text.append(notes.isEmpty() && warnings.isEmpty() ? "" : "\n");
        notes().forEach(note -> text.append("note: ").append(note).append('\n'));
        warnings().forEach(warning -> text.append("warning: ").append(warning).append('\n'));
        out.write(Markup.printable(text + (isVerdict ? "\n" + conclusion + "\n" : "")));
    }

    public void writeJson(Writer out) {
        Map<String, Object> all = new LinkedHashMap<>(json.get());
        all.put("warnings", warnings());
        all.put("notes", notes());
        all.put("version", Version.NUMBER);
        Json.write(all, out);
    }

    public void writeCsv(Writer out) throws IOException {
        Csv.write(csv.get(), out);
    }

    /**
     * One page that works offline.
     *
     * @param command the command that repeats the run
     * @param inputs the text of each model that it read, by name
     */
    public void writeHtml(Writer out, String command, Map<String, String> inputs) throws IOException {
        out.write(new Page(this).html(command, inputs));
    }

    /** A library's message as the reader should see it. Facts, notes and warnings pass through here by themselves. */
    String worded(String message) {
        String subject = subjects.stream()
                .filter(name -> message.startsWith(name + ": "))
                .findFirst()
                .orElse("");
        return subject + settingNames.in(message.substring(subject.length()));
    }

    List<String> worded(List<String> messages) {
        return messages.stream().map(this::worded).toList();
    }

    /** Counts by their reasons, for JSON. */
    <T> Map<String, T> wordedKeys(Map<String, T> byReason) {
        Map<String, T> worded = new LinkedHashMap<>();
        byReason.forEach((reason, value) -> worded.put(worded(reason), value));
        return worded;
    }

    void conclude(Tone how, String verdict) {
        tone = how;
        conclusion = verdict;
        isVerdict = true;
    }
}
