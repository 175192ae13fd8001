package dev.lindley.study.input;

import dev.lindley.model.BadInputException;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** How a word in a file matches a key, a keyword or a name that the user chose. */
final class Names {
    private Names() {}

    /** The word without regard to case, or to the choice of hyphen, space or underscore. */
    static String fold(String word) {
        return word.strip().toLowerCase(Locale.ROOT).replace('-', '_').replace(' ', '_');
    }

    /** An enum's constant as a file has it: in lower case, with hyphens. */
    static String keyword(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Those of the names that fold to the same as the word. */
    static List<String> alike(String word, Collection<String> names) {
        String folded = fold(word);
        return names.stream().filter(name -> fold(name).equals(folded)).toList();
    }

    /**
     * The name that is spelt exactly so, or else the only one that is alike.
     *
     * @throws BadInputException if none is exact and several are alike
     */
    static Optional<String> match(String word, Collection<String> names) {
        if (names.contains(word)) {
            return Optional.of(word);
        }
        List<String> alike = alike(word, names);
        if (alike.size() > 1) {
            throw new BadInputException("'" + word + "' could be "
                    + alike.stream().map(name -> "'" + name + "'").collect(Collectors.joining(" or "))
                    + "; spell it exactly");
        }
        return alike.stream().findFirst();
    }
}
