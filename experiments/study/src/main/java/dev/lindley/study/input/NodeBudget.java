package dev.lindley.study.input;

import dev.lindley.model.internal.Text;

/** Keeps one document within the limits of size and depth while it is read. */
final class NodeBudget {
    private static final int MOST_DEPTH = 32;
    /** Aliases can stack what is written flat; this keeps every walk over the tree well within the stack. */
    private static final int MOST_DEPTH_THROUGH_ALIASES = 200;

    private static final int MOST_NODES = 1_000_000;

    private final Position top;
    private int nodes;

    NodeBudget(Position top) {
        this.top = top;
    }

    /** Counts a node, before its content is read. */
    void spend(int line, int depth) {
        requireDepth(line, depth, MOST_DEPTH);
        if (++nodes > MOST_NODES) {
            throw top.onLine(line).error("holds more than the limit of " + Text.count(MOST_NODES) + " values");
        }
    }

    /** Counts all that an alias repeats. */
    void spendAgain(Node repeated, int line, int depth) {
        requireDepth(line, depth, MOST_DEPTH_THROUGH_ALIASES);
        spend(line, 0);
        if (repeated.isList()) {
            repeated.items().forEach(item -> spendAgain(item, line, depth + 1));
        } else if (repeated.isMapping()) {
            repeated.fields().values().forEach(field -> spendAgain(field, line, depth + 1));
        }
    }

    private void requireDepth(int line, int depth, int most) {
        if (depth > most) {
            throw top.onLine(line).error("is nested deeper than the limit of " + most + " levels");
        }
    }
}
