package dev.lindley.analytic.internal.coverage;

import dev.lindley.model.internal.Feature;
import java.util.Set;
import java.util.stream.Collectors;

/** One reason why a method does not solve a model. */
public sealed interface Obstacle {
    /** The words that complete "the method". */
    String text();

    /** How far this puts the model from the method. A law of the wrong shape is nearer than a feature left out. */
    int distance();

    /** The model has a feature that the method does not claim. */
    record Uncovered(Feature feature) implements Obstacle {
        @Override
        public String text() {
            return "does not cover " + feature.label();
        }

        @Override
        public int distance() {
            return 3;
        }
    }

    /** The method is for models with one of these features, and so for another family altogether. */
    record Lacking(Set<Feature> anyOf) implements Obstacle {
        @Override
        public String text() {
            return anyOf.stream()
                    .map(Feature::label)
                    .collect(Collectors.joining("; or ", "is only for models with ", ""));
        }

        @Override
        public int distance() {
            return 1_000_000;
        }
    }

    /** The model fails one of the method's conditions. */
    record Unmet(String text) implements Obstacle {
        @Override
        public int distance() {
            return 2;
        }
    }

    /** An obstacle in one part of the model, such as "in a primary group". */
    record Within(String place, Obstacle obstacle) implements Obstacle {
        @Override
        public String text() {
            return obstacle.text() + " " + place;
        }

        @Override
        public int distance() {
            return obstacle.distance();
        }
    }
}
