package dev.lindley.model.internal;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Collectors;

/** What a metric measures, apart from where (its scope) and how it is summed up (its {@link Statistic}). */
public sealed interface Quantity extends Serializable {
    /** What a quantity is counted in, and so how it changes with the unit of time. */
    enum Dimension {
        COUNT,
        SHARE,
        TIME,
        RATE,
        COST,
        /** That of a scenario's own statistic. */
        UNKNOWN
    }

    /** The name of its mean. */
    String label();

    Dimension dimension();

    /** The quantities that need no index. */
    enum Standard implements Quantity {
        NUMBER("L", Dimension.COUNT),
        WAITING("Lq", Dimension.COUNT),
        NUMBER_AT_ARRIVAL("L_arrival", Dimension.COUNT),
        STAY("W", Dimension.TIME),
        WAIT("Wq", Dimension.TIME),
        DELAY("Wq_delayed", Dimension.TIME),
        SERVICE_TIME("service_time", Dimension.TIME),
        UTILIZATION("utilization", Dimension.SHARE),
        EMPTY("p_empty", Dimension.SHARE),
        FULL("p_full", Dimension.SHARE),
        LOSS("p_loss", Dimension.SHARE),
        WAITED("p_wait", Dimension.SHARE),
        ABANDONED("p_abandon", Dimension.SHARE),
        BALKED("p_balk", Dimension.SHARE),
        THROUGHPUT("throughput", Dimension.RATE),
        ARRIVAL_RATE("arrival_rate", Dimension.RATE),
        SWITCH_RATE("switch_rate", Dimension.RATE),
        SWITCH_UP_RATE("switch_up_rate", Dimension.RATE),
        SWITCH_DOWN_RATE("switch_down_rate", Dimension.RATE),
        EFFECTIVE_RATE("effective_rate", Dimension.RATE),
        EQUIVALENT_RATE("equivalent_rate", Dimension.RATE),
        COST("cost", Dimension.COST),
        OPERATING_COST("operating_cost", Dimension.COST),
        SWITCHING_COST("switching_cost", Dimension.COST),
        WAITING_COST("waiting_cost", Dimension.COST),
        WILKINSON_LOSS("p_loss_wilkinson", Dimension.SHARE),
        EQUIVALENT_TRUNKS("equivalent_trunks", Dimension.COUNT),
        EQUIVALENT_LOAD("equivalent_load", Dimension.COUNT);

        private final String label;
        private final Dimension dimension;

        Standard(String label, Dimension dimension) {
            this.label = label;
            this.dimension = dimension;
        }

        @Override
        public String label() {
            return label;
        }

        @Override
        public Dimension dimension() {
            return dimension;
        }
    }

    /** A quantity of one level of control. */
    record OfLevel(int level, Aspect aspect) implements Quantity {
        /** What is measured of the level. */
        public enum Aspect {
            TIME_SHARE("time_share", Dimension.SHARE),
            SERVED_SHARE("served_share", Dimension.SHARE),
            VISIT("visit_mean", Dimension.TIME),
            NUMBER("L", Dimension.COUNT);

            final String label;
            private final Dimension dimension;

            Aspect(String label, Dimension dimension) {
                this.label = label;
                this.dimension = dimension;
            }
        }

        @Override
        public String label() {
            return "level" + level + "_" + aspect.label;
        }

        @Override
        public Dimension dimension() {
            return aspect.dimension;
        }
    }

    /** E[C(N, r)] for one order r, or the joint moment with one order for each service phase. */
    record BinomialMoment(List<Integer> orders, boolean atArrivals) implements Quantity {
        public BinomialMoment {
            orders = List.copyOf(orders);
        }

        @Override
        public String label() {
            return (atArrivals ? "arrival_" : "")
                    + orders.stream().map(String::valueOf).collect(Collectors.joining("_", "binomial_moment_", ""));
        }

        @Override
        public Dimension dimension() {
            return Dimension.COUNT;
        }
    }

    /** A quantity that Lindley does not define: a scenario's statistic, or a figure of a user's solver. */
    record Own(String label) implements Quantity {
        @Override
        public Dimension dimension() {
            return Dimension.UNKNOWN;
        }
    }
}
