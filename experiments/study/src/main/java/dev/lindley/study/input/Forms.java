package dev.lindley.study.input;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The ways to write one kind of thing, such as a law: each is {@code {type: NAME, ...}} with keys of its own. */
record Forms<T>(List<Form<T>> all) {
    private static final String TYPE = "type";

    record Form<T>(String type, List<String> keys, Function<Node, T> reader) {}

    static <T> Forms<T> none() {
        return new Forms<>(List.of());
    }

    Forms<T> and(String type, List<String> keys, Function<Node, T> reader) {
        List<Form<T>> more = new ArrayList<>(all);
        more.add(new Form<>(type, keys, reader));
        return new Forms<>(List.copyOf(more));
    }

    /** These, and the forms of something else that can stand for one of these. */
    <S> Forms<T> and(Forms<S> others, Function<S, T> conversion) {
        Stream<Form<T>> converted =
                others.all.stream().map(form -> new Form<>(form.type, form.keys, form.reader.andThen(conversion)));
        return new Forms<>(Stream.concat(all.stream(), converted).toList());
    }

    List<String> types() {
        return all.stream().map(Form::type).toList();
    }

    T read(Node node) {
        Form<T> form = formOf(node);
        requireKeys(node, form.keys.stream());
        return node.build(() -> form.reader.apply(node));
    }

    private Form<T> formOf(Node node) {
        List<String> types = types();
        if (!node.isMapping()) {
            throw node.error("must be written like {type: " + types.get(0) + ", ...}");
        }
        if (node.find(TYPE).isEmpty()) {
            // A key that no form has is most likely 'type', misspelt.
            requireKeys(node, all.stream().flatMap(form -> form.keys.stream()));
            throw node.error("'type' is missing; choose from " + String.join(", ", types));
        }
        return all.get(types.indexOf(node.get(TYPE).choice(types)));
    }

    private static void requireKeys(Node node, Stream<String> keys) {
        node.only(Stream.concat(Stream.of(TYPE), keys).distinct().toArray(String[]::new));
    }
}
