package dev.lindley.cli;

import java.util.List;
import java.util.Locale;
import picocli.AutoComplete;

/** The commands, in the order of the help. */
enum Subcommand {
    SOLVE,
    SIMULATE,
    CHECK,
    FIT,
    REPLAY,
    BIAS,
    SWEEP,
    COMPARE,
    OPTIMIZE,
    REPRODUCE,
    COMPLETION;

    /** Reading the options of every command would take longer than a small solve, so only those that may be needed. */
    static List<Subcommand> neededFor(String[] args) {
        for (Subcommand command : values()) {
            if (args.length > 0 && command != COMPLETION && command.label().equals(args[0])) {
                return List.of(command);
            }
        }
        return List.of(values());
    }

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The object that picocli fills in. */
    Object create() {
        return switch (this) {
            case SOLVE -> new SolveCommand();
            case SIMULATE -> new SimulateCommand();
            case CHECK -> new CheckCommand();
            case FIT -> new FitCommand();
            case REPLAY -> new ReplayCommand();
            case BIAS -> new BiasCommand();
            case SWEEP -> new SweepCommand();
            case COMPARE -> new CompareCommand();
            case OPTIMIZE -> new OptimizeCommand();
            case REPRODUCE -> new ReproduceCommand();

            case COMPLETION -> new AutoComplete.GenerateCompletion();
        };
    }
}
