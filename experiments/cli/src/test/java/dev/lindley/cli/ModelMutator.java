package dev.lindley.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes one small change at random to a model file's tree of maps, lists and scalars. Some keep it valid, and some do not. */
final class ModelMutator {
    private static final List<Object> VALUES = List.of(
            0,
            1,
            2,
            2.0,
            7,
            -1,
            0.5,
            1.5,
            1e-5,
            5e-4,
            101,
            1001,
            10_001,
            100_001,
            1_000_001,
            2_000_000_001L,
            1e61,
            1e-61,
            true,
            "",
            "x",
            "0",
            "1",
            " 2 ",
            "-1",
            "+3",
            "2.5",
            ".5",
            "1/3",
            "1 / 2",
            "4/2",
            "-1/2",
            "1/-2",
            "-1/-2",
            "1/0",
            "1_000",
            "1_0",
            "1,5",
            "1e-1",
            "0x1",
            "NaN",
            "infinite",
            "Unlimited",
            "INF",
            ".inf",
            "Infinity",
            "Servers",
            "Processor Sharing",
            "phase_type",
            List.of(),
            List.of(1),
            List.of(0),
            Map.of());

    /** A place that holds a value. */
    private record Slot(Object parent, Object key) {
        Object value() {
            return parent instanceof List<?> list ? list.get((Integer) key) : ((Map<?, ?>) parent).get(key);
        }
    }

    private final List<Object> originals;
    private final List<Slot> fields = new ArrayList<>();
    private final SplittableRandom random;

    ModelMutator(List<Object> originals, long seed) {
        this.originals = originals;
        this.random = new SplittableRandom(seed);
        originals.forEach(tree -> slots(tree).stream()
                .filter(slot -> slot.key() instanceof String)
                .forEach(fields::add));
    }

    Object next() {
        Object tree = copy(any(originals));
        Slot slot = any(slots(tree));
        List<Consumer<Slot>> changes = List.of(
                this::replace,
                this::replace,
                this::replace,
                this::respell,
                this::swap,
                this::graft,
                this::graft,
                ModelMutator::remove,
                this::rename);
        any(changes).accept(slot);
        return tree;
    }

    private void replace(Slot slot) {
        set(slot, any(VALUES));
    }

    /** A number as text, or a word in other letters. */
    private void respell(Slot slot) {
        if (!(slot.value() instanceof Map || slot.value() instanceof List)) {
            set(slot, otherCase(slot.value().toString()));
        }
    }

    /** The value that the same key has elsewhere. */
    private void swap(Slot slot) {
        List<Slot> alike =
                fields.stream().filter(field -> field.key().equals(slot.key())).toList();
        if (!alike.isEmpty()) {
            set(slot, copy(any(alike).value()));
        }
    }

    /** Any field of any file, beside this one. Each key is as likely as another. */
    private void graft(Slot slot) {
        if (slot.parent() instanceof Map) {
            Slot added = new Slot(
                    slot.parent(), any(fields.stream().map(Slot::key).distinct().toList()));
            swap(added);
        }
    }

    private void rename(Slot slot) {
        if (slot.key() instanceof String key) {
            Object value = slot.value();
            if (random.nextInt(8) > 0) {
                remove(slot);
            }
            set(new Slot(slot.parent(), any(List.of(otherCase(key), otherCase(key), " " + key, key + ".x"))), value);
        }
    }

    private String otherCase(String text) {
        StringBuilder other = new StringBuilder();
        text.chars().forEach(c -> other.appendCodePoint(random.nextBoolean() ? Character.toUpperCase(c) : c));
        return other.toString().replaceAll("(?<=\\p{L}{2})-", any(List.of("-", "_", " ")));
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    @SuppressWarnings("unchecked") // The trees hold only what copy() makes.
    private static void set(Slot slot, Object value) {
        if (slot.parent() instanceof List) {
            ((List<Object>) slot.parent()).set((Integer) slot.key(), value);
        } else {
            ((Map<Object, Object>) slot.parent()).put(slot.key(), value);
        }
    }

    private static void remove(Slot slot) {
        if (slot.parent() instanceof List<?> list) {
            list.remove((int) (Integer) slot.key());
        } else {
            ((Map<?, ?>) slot.parent()).remove(slot.key());
        }
    }

    private static List<Slot> slots(Object tree) {
        Stream<?> keys = Stream.of();
        if (tree instanceof Map<?, ?> map) {
            keys = map.keySet().stream();
        } else if (tree instanceof List<?> list) {
            keys = IntStream.range(0, list.size()).boxed();
        }
        return keys.map(key -> new Slot(tree, key))
                .flatMap(slot -> Stream.concat(Stream.of(slot), slots(slot.value()).stream()))
                .toList();
    }

    private static Object copy(Object tree) {
        if (tree instanceof Map<?, ?> map) {
            Map<Object, Object> copy = new LinkedHashMap<>();
            map.forEach((key, value) -> copy.put(key, copy(value)));
            return copy;
        }
        return tree instanceof List<?> list
                ? new ArrayList<>(list.stream().map(ModelMutator::copy).toList())
                : tree;
    }
}
